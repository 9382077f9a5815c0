-- Protocols 11.5.1(1). Each QSE's load at each settlement point. Its AML is the RTAML of 6.6.3.2(2).

select
    {{ run_id() }} as run_id,
    operating_day,
    interval_number,
    intervals.interval_start_utc,
    totals.qse,
    totals.settlement_point,
    {{ sum_stages() }}
from {{ ref('int_load_totals') }} as totals
inner join {{ ref('int_intervals') }} as intervals using (operating_day, interval_number)
group by operating_day, interval_number, intervals.interval_start_utc, totals.qse, totals.settlement_point
