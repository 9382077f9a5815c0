-- The intervals of the reported days, on the clock and the calendar (R14, R15).
-- On-peak is the traders' block: hours ending 7 to 22, Monday to Friday, except NERC holidays.
-- One row per interval.

-- NERC observes a Sunday's holiday on the Monday, and does not move a Saturday's. Columns are as in int_holiday_rules.
with nerc_holidays as (
    select holidays.* from (
        values
        ('New Year', 101, 101, cast(null as int)),
        ('New Year, observed', 102, 102, 1),
        ('Memorial Day', 525, 531, 1),
        ('Independence Day', 704, 704, null),
        ('Independence Day, observed', 705, 705, 1),
        ('Labor Day', 901, 907, 1),
        ('Thanksgiving', 1122, 1128, 4),
        ('Christmas Day', 1225, 1225, null),
        ('Christmas Day, observed', 1226, 1226, 1)
    ) as holidays (holiday, first_month_day, last_month_day, weekday_number)
)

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
    {{ interval_key() }} as interval_key,
    ceil(intervals.clock_interval / 4) between 7 and 22 and days.weekday_number <= 5 and nerc.holiday is null
        as is_on_peak
from {{ reported('int_intervals') }} as intervals
inner join {{ ref('dim_days') }} as days using (operating_day)
left join nerc_holidays as nerc
    on
        100 * days.month + day(operating_day) between nerc.first_month_day and nerc.last_month_day
        and days.weekday_number = coalesce(nerc.weekday_number, days.weekday_number)
