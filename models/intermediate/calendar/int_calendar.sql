-- The run's days and the year before them, with what estimation needs to know of each (R13, R15).
-- One row per day.

with days as (
    select {{ from_day() }} + cast(numbers.days_on as int) as operating_day
    from range(-366, {{ days_between(from_day(), to_day()) }} + 1) as numbers (days_on)
)

select * from ({{ calendar_of('days', ref('stg_holidays')) }}) as calendar
