-- R15. The Business Days, numbered, until well after the last reported day's true-up.
-- One row per Business Day.

with days as (
    select {{ from_day() }} + cast(numbers.days_on as int) as operating_day
    from range(0, {{ days_between(from_day(), to_day()) }} + 240) as numbers (days_on)
)

select
    operating_day,
    is_business_day,
    row_number() over (order by operating_day) as business_day_number
from ({{ calendar_of('days', ref('stg_holidays'), ref('int_holiday_rules')) }}) as calendar
where is_business_day
