-- Where the proxy days of a day's latest run are not ERCOT's, in the zones that ERCOT gave any for.

with ours as (
    select * from {{ latest('rpt_proxy_days') }}
    semi join {{ reported('stg_ercot_proxy_days') }} using (operating_day, weather_zone)
)

select
    runs.run_id,
    operating_day,
    weather_zone,
    proxy_rank,
    ours.proxy_day,
    theirs.proxy_day as ercot_proxy_day
from ours
full join {{ reported('stg_ercot_proxy_days') }} as theirs using (operating_day, weather_zone, proxy_rank)
inner join {{ ref('rpt_latest_runs') }} as runs using (operating_day)
where ours.proxy_day is distinct from theirs.proxy_day
