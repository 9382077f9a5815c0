-- Protocols 11.1.6(1) to (3) and (6), with NPRR995 and NPRR1188. Nets the meters at a site's POI, and adds back
-- the loads that are settled apart. The site is then net generation or net load (R30). A load that is metered
-- at the POI is first counted there and then added back, so it has no effect on the net flow.
-- One row per site and interval that is netted.

with

summed as (
    select
        operating_day,
        interval_number,
        site_id,
        site_type,
        bool_and(is_complete) as is_complete,
        {{ total_mwh('generation_mwh', 'is_at_poi') }} as poi_generation_mwh,
        {{ total_mwh('load_mwh', 'is_at_poi') }} as poi_load_mwh,
        {{ total_mwh('charging_mwh', "treatment = 'wsl'") }} as wsl_charging_mwh,
        {{ total_mwh('charging_mwh', "treatment = 'grid_or_colocated'") }} as grid_or_colocated_mwh,
        {{ total_mwh('excluded_mwh') }} as excluded_mwh,
        {{ total_mwh('excluded_mwh', 'excluded_esi_id is null') }} as excluded_without_esi_id_mwh
    from {{ ref('int_eps_point_flows') }}
    where is_netted
    group by operating_day, interval_number, site_id, site_type
),

netted as (
    select
        *,
        {{ mwh(
            'poi_generation_mwh - poi_load_mwh + wsl_charging_mwh + grid_or_colocated_mwh + excluded_mwh'
        ) }} as net_mwh
    from summed
)

select
    *,
    {{ mwh(positive('net_mwh')) }} as net_generation_mwh,
    {{ mwh(positive('-net_mwh')) }} as net_load_mwh,
    {{ mwh(positive('grid_or_colocated_mwh - ' ~ positive('net_mwh'))) }} as grid_supplied_mwh
from netted
