-- Protocols 11.4.1. The premises whose load was estimated, and how.

select
    {{ run_id() }} as run_id,
    operating_day,
    esi_id,
    method,
    proxy_day
from {{ ref('int_premise_methods') }}
where method != 'actual'
