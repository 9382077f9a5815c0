-- A run that takes ERCOT's proxy days has them for each day that needs them, and each is a distinct day
-- of the year before.

with

listed as (
    select * from {{ ref('int_ws_proxy_days') }}
    where '{{ setting("proxy_days") }}' = 'ercot'
),

lacks as (
    select
        'ercot_proxy_days has nothing' as opening,
        '' as subject,
        operating_day,
        ' that was received by the as-of time. Load the PROXYDAY table of ERCOT, or set proxy_days=own' as closing
    from {{ ref('int_missing_usage') }}
    anti join listed using (operating_day)
    where '{{ setting("proxy_days") }}' = 'ercot' and is_weather_sensitive
)

{{ in_sentences('lacks') }}

union all

select
    concat(
        'ercot_proxy_days gives ', proxy_day, ' for ', weather_zone, ' on ', operating_day,
        case when count(*) > 1 then ' more than once' else ', which is not in the year before' end
    ) as problem
from listed
group by operating_day, weather_zone, proxy_day
having count(*) > 1 or proxy_day not between operating_day - 366 and operating_day - 1
