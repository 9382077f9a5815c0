-- Protocols 11.1.7(1) and 11.1.11(1)(b), R30. Each resource's share of its site: net generation by the split
-- ratio, and net load by ownership. WSL and co-located load go to the resource that their point names, or
-- else by ownership too.
-- One row per site, resource and interval that is netted. Generation is split only on the run's days.

{% set ownership = 'case when points.resource_id is null then owners.ownership_pct else 100 end' %}

with

owners as (
    select * from {{ ref('int_eps_owner_days') }}
),

storage_loads as (
    select
        operating_day,
        points.interval_number,
        site_id,
        owners.resource_id,
        sum({{ pro_rata('points.wsl_mwh', ownership, 100) }}) as wsl_mwh,
        sum({{ pro_rata('points.colocated_mwh', ownership, 100) }}) as colocated_mwh
    from {{ ref('int_eps_storage_loads') }} as points
    inner join owners using (operating_day, site_id)
    where
        points.treatment in ('wsl', 'grid_or_colocated')
        and coalesce(points.resource_id, owners.resource_id) = owners.resource_id
    group by operating_day, points.interval_number, site_id, owners.resource_id
)

select
    operating_day,
    interval_number,
    site_id,
    resource_id,
    owners.resource_entity,
    owners.qse,
    owners.settlement_point,
    owners.esi_id,
    sites.tdsp,
    sites.ufe_zone,
    ratios.split_basis,
    ratios.split_ratio,
    {{ mwh('cast(flows.net_generation_mwh as double) * ratios.split_ratio') }} as generation_mwh,
    {{ pro_rata('flows.net_load_mwh', 'owners.ownership_pct', 100) }} as load_mwh,
    {{ mwh('storage_loads.wsl_mwh') }} as wsl_mwh,
    {{ mwh('storage_loads.colocated_mwh') }} as colocated_mwh
from {{ ref('int_eps_site_flows') }} as flows
inner join owners using (operating_day, site_id)
inner join {{ ref('int_eps_site_days') }} as sites using (operating_day, site_id)
left join {{ ref('int_eps_split_ratios') }} as ratios using (operating_day, interval_number, site_id, resource_id)
left join storage_loads using (operating_day, interval_number, site_id, resource_id)
where sites.site_type = 'resource'
