-- Protocols 11.4.3.3. The weather-sensitive proxy days of each zone.

select
    {{ run_id() }} as run_id,
    operating_day,
    weather_zone,
    proxy_rank,
    proxy_day
from {{ ref('int_ws_proxy_days') }}
