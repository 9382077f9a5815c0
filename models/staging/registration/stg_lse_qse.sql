select
    lse,
    start_date,
    stop_date,
    qse,
    received_at
from {{ as_of(input_table('lse_qse'), key=['lse', 'start_date']) }}
