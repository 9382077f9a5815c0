-- Protocols 11.1.6(3) to (5) and 11.1.12(1)(b), with NPRR995 and NPRR1188. Sorts the charging load of storage,
-- and the load of a CLR, by how it is settled. Where there is an accumulator, only what it covers counts.
-- Of a site's load under NPRR1188, the grid supplied as much as the site drew, shared by load ratio; the rest
-- came from co-located generation.
-- One row per storage or CLR point and interval that is netted.

{% set parts = [
    ('wsl_mwh', "treatment = 'wsl'", 'covered_mwh'),
    ('uncovered_mwh', "treatment in ('wsl', 'non_wsl')", 'charging_mwh - covered_mwh'),
    ('non_wsl_charging_mwh', "treatment in ('non_wsl', 'grid_or_colocated') and is_storage", 'covered_mwh'),
    ('grid_supplied_mwh', "treatment = 'grid_or_colocated'", 'grid_mwh'),
    ('colocated_mwh', "treatment = 'grid_or_colocated'", 'charging_mwh - grid_mwh'),
] %}

with

covered as (
    select
        points.*,
        accumulators.balance_mwh as accumulator_balance_mwh,
        accumulators.poi_lead_mwh,
        case
            when points.has_accumulator
                then {{ pro_rata(
                    'accumulators.covered_mwh', positive('points.charging_mwh'), 'accumulators.charging_mwh'
                ) }}
            else points.charging_mwh
        end as covered_mwh,
        {{ pro_rata('sites.grid_supplied_mwh', 'points.charging_mwh', 'sites.grid_or_colocated_mwh') }} as grid_mwh
    from {{ ref('int_eps_point_flows') }} as points
    inner join {{ ref('int_eps_site_flows') }} as sites using (operating_day, interval_number, site_id)
    left join {{ ref('int_eps_accumulators') }} as accumulators using (operating_day, interval_number, site_id)
    where points.site_type = 'resource' and (points.is_storage or points.point_type = 'clr')
)

select
    operating_day,
    interval_number,
    site_id,
    point_id,
    point_type,
    treatment,
    resource_id,
    esi_id,
    load_mwh,
    auxiliary_mwh,
    charging_mwh,
    {% for name, applies, amount in parts %}
        {{ mwh('case when ' ~ applies ~ ' then ' ~ amount ~ ' else 0 end') }} as {{ name }},
    {% endfor %}
    case when has_accumulator then accumulator_balance_mwh end as accumulator_balance_mwh,
    case when has_accumulator then poi_lead_mwh end as accumulator_poi_lead_mwh
from covered
