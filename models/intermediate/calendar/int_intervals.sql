-- The run's settlement intervals, numbered from local midnight and timed in UTC.
-- One row per interval.

with numbered as (
    select
        days.operating_day,
        days.interval_count,
        cast(numbers.interval_number as int) as interval_number
    from {{ ref('int_days') }} as days
    inner join range(1, 101) as numbers (interval_number) on days.interval_count >= numbers.interval_number
)

select
    operating_day,
    interval_number,
    interval_count,
    {{ clock_interval('interval_number', 'interval_count') }} as clock_interval,
    {{ midnight_utc('operating_day') }} + interval '15' minute * (interval_number - 1) as interval_start_utc
from numbered
