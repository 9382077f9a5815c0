select
    holiday_date,
    name
from {{ as_of(source('inputs', 'holidays'), key=['holiday_date']) }}
