select
    tdsp,
    loss_code,
    start_date,
    stop_date
from {{ as_of(source('inputs', 'dlf_reviews'), key=['tdsp', 'loss_code', 'start_date']) }}
