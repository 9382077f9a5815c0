-- Protocols 11.4.3.1(1)(e). The three best days of those that `ercot-das proxy-days` ranked, or ERCOT's own.
-- One row per day, weather zone and rank.

-- These make dbt audit the seed before anything uses it.
-- depends_on: {{ ref('int_weather_checksums') }}
-- depends_on: {{ ref('proxy_day_checksums') }}

select
    operating_day,
    weather_zone,
    proxy_rank,
    proxy_day
from {{ ref('proxy_days') }}
where {{ in_run() }} and proxy_rank <= 3 and '{{ setting("proxy_days") }}' = 'own'

union all

select
    operating_day,
    weather_zone,
    proxy_rank,
    proxy_day
from {{ ref('stg_ercot_proxy_days') }}
where '{{ setting("proxy_days") }}' = 'ercot'
