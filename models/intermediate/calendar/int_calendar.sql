-- The run's days and the year before them, with what estimation needs to know of each:
--     R15. The holidays are those loaded for the year, or else those of int_holiday_rules.
--     R13. A holiday counts as a Sunday, and a proxy day lies within the 12 months before its day.
-- One row per day.

with days as (
    select {{ from_day() }} + cast(numbers.days_on as int) as operating_day
    from range(-366, {{ days_between(from_day(), to_day()) }} + 1) as numbers (days_on)
)

select * from ({{ calendar_of('days', ref('stg_holidays'), ref('int_holiday_rules')) }}) as calendar
