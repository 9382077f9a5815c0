select
    point_id,
    start_date,
    stop_date,
    compensation_pct,
    received_at
from {{ as_of(input_table('eps_compensation'), key=['point_id', 'start_date']) }}
