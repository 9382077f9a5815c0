-- The intervals of the reported days, on the clock and the calendar (R14, R15).
-- One row per interval.

select
    operating_day,
    intervals.interval_number,
    intervals.interval_start_utc,
    cast(operating_day as timestamp) + interval '15' minute * (intervals.clock_interval - 1) as interval_start_central,
    cast(ceil(intervals.interval_number / 4) as int) as hour_number,
    cast(ceil(intervals.clock_interval / 4) as int) as hour_ending,
    intervals.interval_count = 100 and intervals.interval_number between 9 and 12 as is_repeated_hour,
    days.year,
    days.month,
    days.weekday_number,
    days.is_holiday,
    days.is_business_day,
    {{ interval_key() }} as interval_key
from {{ ref('int_intervals') }} as intervals
inner join {{ ref('dim_days') }} as days using (operating_day)
