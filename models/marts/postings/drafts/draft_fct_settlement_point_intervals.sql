-- Protocols 11.5.1(1). The load at each settlement point.

select
    {{ run_id() }} as run_id,
    operating_day,
    interval_number,
    intervals.interval_start_utc,
    totals.settlement_point,
    bool_and(totals.load_type = 'dc_tie_export') as is_dc_tie,
    {{ sum_stages() }}
from {{ ref('int_load_totals') }} as totals
inner join {{ ref('int_intervals') }} as intervals using (operating_day, interval_number)
group by operating_day, interval_number, intervals.interval_start_utc, totals.settlement_point
