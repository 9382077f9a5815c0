-- Each day's latest run, summed from its segments, which the runs of every release have.
-- One row per interval, LSE, QSE and settlement point.

select
    run_id,
    operating_day,
    interval_number,
    interval_start_utc,
    lse,
    qse,
    settlement_point,
    {{ sum_stages() }}
from {{ latest('fct_load_segment_intervals') }}
group by run_id, operating_day, interval_number, interval_start_utc, lse, qse, settlement_point
