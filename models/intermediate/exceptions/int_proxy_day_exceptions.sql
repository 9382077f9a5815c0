-- A run that takes ERCOT's proxy days reports a zone that needs them and has none.
-- One row per day and weather zone.

select distinct
    operating_day,
    'no_ercot_proxy_days' as kind,
    weather_zone as subject,
    'ercot_proxy_days has none for the zone, so its premises were estimated by weekday' as detail
from {{ ref('int_missing_usage') }}
anti join {{ ref('int_ws_proxy_days') }} using (operating_day, weather_zone)
where '{{ setting("proxy_days") }}' = 'ercot' and is_weather_sensitive
