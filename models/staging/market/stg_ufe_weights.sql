select
    ufe_category,
    start_date,
    stop_date,
    weight,
    received_at
from {{ as_of(input_table('ufe_weights'), key=['ufe_category', 'start_date']) }}
