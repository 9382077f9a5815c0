-- Protocols 11.4.3.3(1). The selection list of both methods, and how many ESI IDs took each day.

with

candidates as (
    select
        operating_day,
        'ws_proxy' as method,
        weather_zone,
        proxy_rank,
        proxy_day
    from {{ ref('int_ws_proxy_days') }}

    union all

    select
        operating_day,
        'ws_proxy' as method,
        weather_zone,
        proxy_rank,
        proxy_day
    from {{ ref('proxy_days') }}
    where {{ in_run() }} and proxy_rank > 3 and '{{ setting("proxy_days") }}' = 'own'

    union all

    select
        operating_day,
        'nws_proxy' as method,
        'ALL' as weather_zone,
        proxy_rank,
        proxy_day
    from {{ ref('int_nws_proxy_days') }}
    where {{ in_run() }}
),

taken as (
    select
        proxies.operating_day,
        proxies.method,
        case when proxies.method = 'ws_proxy' then premise_groups.weather_zone else 'ALL' end as weather_zone,
        proxies.proxy_day,
        count(*) as esi_id_count
    from {{ ref('int_proxies') }} as proxies
    inner join {{ ref('int_premise_groups') }} as premise_groups on proxies.group_id = premise_groups.group_id
    group by all
)

select
    {{ run_id() }} as run_id,
    operating_day,
    method,
    weather_zone,
    candidates.proxy_rank,
    proxy_day,
    tests.magnitude_sum,
    tests.shape_sum,
    tests.magnitude_rank,
    tests.shape_rank,
    tests.score,
    coalesce(taken.esi_id_count, 0) as esi_id_count
from candidates
left join taken using (operating_day, method, weather_zone, proxy_day)
left join {{ ref('proxy_days') }} as tests using (operating_day, weather_zone, proxy_day)
