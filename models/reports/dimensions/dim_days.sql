-- The reported days, for the facts that have a row a day.
-- One row per day.

select
    operating_day,
    cast(year(operating_day) as int) as year,
    cast(month(operating_day) as int) as month,
    cast({{ weekday_number('operating_day') }} as int) as weekday_number,
    is_holiday,
    is_business_day
from {{ reported('int_days') }}
