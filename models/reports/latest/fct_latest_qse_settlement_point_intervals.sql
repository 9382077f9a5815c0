-- Summed again from the segments, since the runs of release 0.1.0 lack `fct_qse_settlement_point_intervals`.

select
    run_id,
    operating_day,
    interval_number,
    interval_start_utc,
    qse,
    settlement_point,
    {{ sum_stages() }},
    {{ interval_key() }} as interval_key
from {{ ref('int_lse_point_intervals') }}
group by run_id, operating_day, interval_number, interval_start_utc, qse, settlement_point
