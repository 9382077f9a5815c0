select
    lse,
    start_date,
    stop_date,
    qse,
    received_at
from {{ as_of(source('inputs', 'lse_qse'), key=['lse', 'start_date']) }}
