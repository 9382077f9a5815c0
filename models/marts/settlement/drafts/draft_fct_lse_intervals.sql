-- Protocols 11.5.1.1(1)(a). Each LSE's adjusted metered load and Load Ratio Share.

select
    {{ run_id() }} as run_id,
    operating_day,
    interval_number,
    intervals.interval_start_utc,
    lses.lse,
    lses.ufe_mwh,
    lses.aml_mwh,
    lses.load_ratio_share
from {{ ref('int_lse_loads') }} as lses
inner join {{ ref('int_intervals') }} as intervals using (operating_day, interval_number)
