select
    holiday_date,
    name
from {{ as_of(input_table('holidays'), key=['holiday_date']) }}
