-- R15. ERCOT's holidays, for a year that has none loaded. A holiday is the day between its first and last
-- date (month and day, as 1122) that falls on its weekday (1 is Monday), or on any weekday if it has none.
-- One row per holiday.

select holidays.* from (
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
