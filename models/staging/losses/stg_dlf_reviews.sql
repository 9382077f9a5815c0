select
    tdsp,
    loss_code,
    start_date,
    stop_date
from {{ as_of(input_table('dlf_reviews'), key=['tdsp', 'loss_code', 'start_date']) }}
