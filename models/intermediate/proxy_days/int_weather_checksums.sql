-- A checksum of all that decides a day's proxy days. The seed keeps a copy, so a stale seed is caught.
-- One row per day of the run.

{{ config(tags='proxy_day_input') }}

with weather_days as (
    select
        operating_day,
        sum({{ checksum(
            "concat(weather_zone, operating_day, is_weekday, clock_hour, ' ', temperature_f)"
        ) }}) as day_checksum
    from {{ ref('int_weather_hours') }}
    group by operating_day
)

select
    days.operating_day,
    cast(coalesce(sum(weather_days.day_checksum), 0) as bigint) as weather_checksum
from {{ ref('int_days') }} as days
left join weather_days on weather_days.operating_day between days.operating_day - 365 and days.operating_day
group by days.operating_day
