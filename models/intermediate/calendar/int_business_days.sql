-- R15. The Business Days, numbered, until well after the last day's true-up, which ERCOT may put off for a year.
-- One row per Business Day.

select
    operating_day,
    row_number() over (order by operating_day) as business_day_number
from {{ ref('int_all_days') }}
where is_business_day and operating_day between {{ from_day() }} and {{ to_day() }} + 480
