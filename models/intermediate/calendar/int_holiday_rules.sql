-- R15. ERCOT's holidays, for a year that has none loaded. A holiday is the day between its first and last
-- date (month and day, as 1122) that falls on its weekday (1 is Monday), or on any weekday if it has none.
-- One that falls at a weekend is also observed on a weekday: a Saturday's before it, and a Sunday's after it.
-- One row per holiday, and per day on which it may be observed.

select
    holidays.holiday,
    holidays.first_month_day,
    holidays.last_month_day,
    holidays.weekday_number,
    false as is_only_observed
from (
    values
    ('New Year', 101, 101, cast(null as int)),
    ('Martin Luther King Jr. Day', 115, 121, 1),
    ('Memorial Day', 525, 531, 1),
    ('Independence Day', 704, 704, null),
    ('Labor Day', 901, 907, 1),
    ('Thanksgiving', 1122, 1128, 4),
    ('The Friday after Thanksgiving', 1123, 1129, 5),
    ('Christmas Eve', 1224, 1224, null),
    ('Christmas Day', 1225, 1225, null)
) as holidays (holiday, first_month_day, last_month_day, weekday_number)

union all

select
    observed.holiday,
    observed.month_day as first_month_day,
    observed.month_day as last_month_day,
    observed.weekday_number,
    true as is_only_observed
from (
    values
    ('New Year, on the Friday before', 1231, 5),
    ('New Year, on the Monday after', 102, 1),
    ('Independence Day, on the Friday before', 703, 5),
    ('Independence Day, on the Monday after', 705, 1),
    ('Christmas, on the Thursday before', 1223, 4),
    ('Christmas, on the Friday before', 1223, 5),
    ('Christmas, on the Monday after', 1226, 1),
    ('Christmas, on the Tuesday after', 1226, 2)
) as observed (holiday, month_day, weekday_number)
