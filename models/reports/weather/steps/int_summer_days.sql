-- NPRR271(2)(b), R34. Each tested premise's days from 1 June to 30 September, with its zone's temperature:
--     mean temperature = (MAX + MIN) / 2
-- A day that lacks an hour has none. One row per ESI ID and day on which it is registered.

with

days as (
    select make_date(tests.summer_year, 6, 1) + cast(numbers.days_on as int) as operating_day
    from {{ ref('int_weather_tests') }} as tests
    cross join range(122) as numbers (days_on)
    where tests.test_number = 0
),

calendar as (
    select * from {{ reported('int_all_days') }}
    semi join days using (operating_day)
),

temperatures as (
    select
        weather_zone,
        operating_day,
        {{ divide('max(temperature_f) + min(temperature_f)', 2) }} as mean_temperature_f
    from {{ reported('stg_temperatures') }}
    group by weather_zone, operating_day
    having count(*) = 24
)

select
    cast(year(operating_day) as int) as summer_year,
    spans.esi_id,
    operating_day,
    spans.status = 'de_energized' as is_de_energized,
    spans.status = 'active' and calendar.is_business_day as is_required,
    temperatures.mean_temperature_f
from {{ ref('int_tested_spans') }} as spans
inner join calendar on {{ covers('spans', 'calendar.operating_day') }}
left join temperatures using (weather_zone, operating_day)
