-- What is wrong with the configuration of a site as a whole, or with its losses.
-- One row per day, site and fault.

{% set rules = [
    ("poi_count = 0 and (site_type != 'noie' or point_count = 0 or esi_id is not null)",
        "'has no poi point in eps_points'"),
    ("site_type = 'noie' and poi_count > 0 and esi_id is null", "'needs an esi_id for the load of its tie lines'"),
    ("site_type = 'analysis_zone' and area is null", "'needs an area, whose base cases give its own TLF'"),
    ("site_type = 'resource' and (area is not null or esi_id is not null)",
        "'is a resource site, so it has no area, and its ESI IDs belong in eps_owners'"),
    (in_run() ~ " and behind_site_id is not null and (site_type != 'resource' or not is_behind_an_area)",
        "'cannot lie behind ', behind_site_id, ': only a resource site can, behind tie lines or an analysis zone'"),
    ('injections is not null and accumulating_count = 0', "'has an accumulator but no settlement_only_storage point'"),
    ('lacks_tlf', "'has no line of losses for area ', area, ' in tlf_base_cases'"),
    ('lowest_tlf < 0 or highest_tlf >= 1',
        "'has a TLF from ', lowest_tlf, ' to ', highest_tlf, ', and it must be at least 0 and below 1'"),
    ("site_type = 'resource' and ownership_pct != 100 and is_netted",
        "'is owned ', cast(ownership_pct as double), '% in eps_owners, not 100%'"),
] %}

with

points as (
    select
        operating_day,
        site_id,
        count(*) as point_count,
        count_if(point_type = 'poi') as poi_count,
        count_if(has_accumulator) as accumulating_count
    from {{ ref('int_eps_point_days') }}
    group by operating_day, site_id
),

owners as (
    select
        operating_day,
        site_id,
        sum(ownership_pct) as ownership_pct
    from {{ ref('int_eps_owner_days') }}
    group by operating_day, site_id
),

losses as (
    select
        operating_day,
        site_id,
        count(own_tlf) < count(*) as lacks_tlf,
        min(own_tlf) as lowest_tlf,
        max(own_tlf) as highest_tlf
    from {{ ref('int_eps_area_loads') }}
    where is_complete
    group by operating_day, site_id
),

checked as (
    select
        sites.*,
        coalesce(points.point_count, 0) as point_count,
        coalesce(points.poi_count, 0) as poi_count,
        points.accumulating_count,
        coalesce(owners.ownership_pct, 0) as ownership_pct,
        losses.lacks_tlf,
        losses.lowest_tlf,
        losses.highest_tlf,
        coalesce(areas.site_type = 'analysis_zone' or areas.esi_id is not null, false) as is_behind_an_area
    from {{ ref('int_eps_site_days') }} as sites
    left join points using (operating_day, site_id)
    left join owners using (operating_day, site_id)
    left join losses using (operating_day, site_id)
    left join {{ ref('int_eps_site_days') }} as areas
        on sites.operating_day = areas.operating_day and sites.behind_site_id = areas.site_id
)

{{ site_faults('checked', rules) }}
