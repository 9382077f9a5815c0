-- Protocols 11.4.3.1(1)(f). The days that may stand in for a missing one, in order of preference: the
-- zone's three weather-sensitive days if the premise takes them, then its weekday, latest first.
-- One row per day, ESI ID and option.

{{ config(materialized='quick_view') }}

select
    missing.operating_day,
    missing.esi_id,
    missing.group_id,
    'ws_proxy' as method,
    candidates.proxy_day,
    candidates.proxy_rank as preference,
    true as is_likely
from {{ ref('int_missing_usage') }} as missing
inner join {{ ref('int_ws_proxy_days') }} as candidates
    on missing.operating_day = candidates.operating_day and missing.weather_zone = candidates.weather_zone
where missing.is_weather_sensitive

union all

select
    missing.operating_day,
    missing.esi_id,
    missing.group_id,
    'nws_proxy' as method,
    candidates.proxy_day,
    3 + candidates.proxy_rank as preference,
    candidates.proxy_rank <= 2 as is_likely
from {{ ref('int_missing_usage') }} as missing
inner join {{ ref('int_nws_proxy_days') }} as candidates on missing.operating_day = candidates.operating_day
