-- The sites of which a run needs earlier days, with the points and meters that they have ever had. It nets a
-- site's days from `netted_from`, and an accumulator that reaches into those is worked out from its start (R31).
-- One row per site, point and meter.

{{ config(materialized='quick_table') }}

with

sites as (
    select distinct
        site_id,
        {{ from_day() }} - case when proxies.site_id is null then 0 else 366 end as netted_from
    from {{ ref('stg_eps_sites') }}
    left join {{ ref('stg_eps_proxy_sites') }} as proxies using (site_id)
),

pasts as (
    select
        sites.site_id,
        sites.netted_from,
        least(sites.netted_from, min(accumulators.first_day)) as first_day
    from sites
    left join {{ ref('stg_eps_accumulators') }} as accumulators
        on sites.site_id = accumulators.site_id and sites.netted_from < accumulators.needed_until
    group by sites.site_id, sites.netted_from
)

select distinct
    site_id,
    point_id,
    meters.meter_id,
    pasts.netted_from,
    pasts.first_day
from pasts
left join {{ ref('stg_eps_points') }} using (site_id)
left join {{ ref('stg_eps_meters') }} as meters using (point_id)
where pasts.first_day < {{ from_day() }}
