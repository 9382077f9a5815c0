select
    operating_day,
    weather_zone,
    proxy_rank,
    proxy_day
from {{ as_of(
    source('inputs', 'ercot_proxy_days'), key=['operating_day', 'weather_zone', 'proxy_rank'], where=in_run()
) }}
