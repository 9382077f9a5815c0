-- Each metering point on its site's days, with its loss compensation and the treatment of its load:
--     wsl                       added back and taken off generation, 11.1.6(3) and NPRR995's (6)
--     non_wsl                   measured, and left in the site's net flow, (4), (5) and NPRR995's (7)
--     grid_or_colocated         added back and divided by where it came from, NPRR1188's (4) and (6)
--     excluded                  added back and settled on its own, 11.1.6(6)
--     netted                    left in the net flow, as the boxed text that would treat it is off (R32)
-- One row per day and point. A point on a run's day that has no site is kept, for an audit to name.

with

days as (
    select operating_day from {{ ref('int_eps_site_days') }}
    union
    select operating_day from {{ ref('int_days') }}
),

compensation as (
    select * from {{ in_effect(ref('stg_eps_compensation'), ['point_id'], 'days') }}
),

treated as (
    select
        operating_day,
        point_id,
        site_id,
        sites.site_type,
        coalesce(sites.is_netted, true) as is_netted,
        points.point_type,
        coalesce(points.channels, case when points.point_type = 'poi' then 'both' else 'load' end) as channels,
        points.point_type = 'poi' or (points.point_type != 'radial' and not points.is_behind_poi) as is_at_poi,
        points.point_type in ('esr', 'settlement_only_storage') as is_storage,
        points.point_type = 'settlement_only_storage' and sites.injections is not null as has_accumulator,
        points.esi_id,
        points.resource_id,
        points.auxiliary_load,
        case points.point_type when 'excluded_load' then points.esi_id else points.auxiliary_esi_id end
            as excluded_esi_id,
        points.nameplate_mw,
        coalesce(compensation.compensation_pct, 0) as compensation_pct,
        case
            when points.point_type in ('poi', 'radial') then null
            when points.point_type = 'excluded_load' then 'excluded'
            when points.point_type = 'settlement_only_storage' and not sites.has_nprr995 then 'netted'
            when points.point_type != 'clr' and points.has_wsl_treatment then 'wsl'
            when points.point_type != 'settlement_only_storage' and sites.has_nprr1188 then 'grid_or_colocated'
            when points.point_type = 'clr' then 'netted'
            else 'non_wsl'
        end as treatment
    from {{ in_effect(ref('stg_eps_points'), ['point_id'], 'days') }} as points
    left join {{ ref('int_eps_site_days') }} as sites using (operating_day, site_id)
    left join compensation using (operating_day, point_id)
    where {{ in_run() }} or sites.site_type is not null
)

select
    *,
    coalesce(
        point_type = 'radial'
        or treatment in ('excluded', 'grid_or_colocated')
        or (has_accumulator and treatment = 'wsl'),
        false
    ) as fills_esi_id
from treated
