-- Protocols 11.5.1.2 and 11.5.2.2, R32. Where each settled day's TDSP loads and market totals are posted:
-- in the secure area, or in public once NPRR1239 is in effect.

select
    runs.operating_day,
    runs.run_id,
    runs.run_type,
    {{ is_implemented('NPRR1239', 'runs.operating_day', reported('stg_protocol_revisions')) }} as is_public,
    runs.scope
from {{ ref('rpt_latest_runs') }} as runs
