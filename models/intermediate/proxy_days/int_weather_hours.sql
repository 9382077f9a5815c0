-- R11. The temperatures from which proxy days are selected: days that have every hour, on 24 clock hours.
-- One row per weather zone, day and clock hour.

{{ config(tags='proxy_day_input') }}

with

hours as (
    select
        temperatures.*,
        calendar.interval_count,
        calendar.proxy_weekday <= 5 as is_weekday,
        count(*) over (partition by temperatures.weather_zone, temperatures.operating_day) as hours_found
    from {{ ref('stg_temperatures') }} as temperatures
    inner join {{ ref('int_calendar') }} as calendar on temperatures.operating_day = calendar.operating_day
    where 4 * temperatures.hour_number <= calendar.interval_count
)

select
    hours.weather_zone,
    hours.operating_day,
    hours.is_weekday,
    hours.temperature_f,
    cast(clock.clock_hour as int) as clock_hour
from hours
inner join range(1, 25) as clock (clock_hour)
    on 4 * hours.hour_number = {{ position_in_day('4 * clock.clock_hour', 'hours.interval_count') }}
where 4 * hours.hours_found = hours.interval_count
