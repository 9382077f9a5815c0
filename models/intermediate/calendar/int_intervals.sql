-- The run's settlement intervals, numbered from local midnight and timed in UTC.
-- One row per interval.

select
    days.operating_day,
    intervals.interval_number,
    interval_count,
    intervals.clock_interval,
    {{ midnight_utc('days.operating_day') }} + interval '15' minute * (intervals.interval_number - 1)
        as interval_start_utc
from {{ ref('int_days') }} as days
inner join {{ ref('int_clock_intervals') }} as intervals using (interval_count)
