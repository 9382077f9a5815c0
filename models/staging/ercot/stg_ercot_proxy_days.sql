select
    operating_day,
    weather_zone,
    proxy_rank,
    proxy_day
from {{ as_of(
    input_table('ercot_proxy_days'), key=['operating_day', 'weather_zone', 'proxy_rank'], where=in_run()
) }}
