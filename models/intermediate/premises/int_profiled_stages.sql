-- Each profiled premise's energy at each stage: its scale times the profile, less its part of the
-- reduction for the exports that its group had over the same read period.
-- One row per day, ESI ID and stage.

{{ config(materialized='quick_view', tags='by_premise') }}

with

ratios as (
    select
        ratios.*,
        segments.group_id,
        segments.method
    from {{ ref('int_stage_ratios') }} as ratios
    inner join {{ ref('int_segments') }} as segments on ratios.segment_id = segments.segment_id
),

profiles as (
    select
        group_id,
        method,
        ratios.stage,
        cast(sum({{ summable('ratios.ratio * cast(profiles.profile_kwh as double)') }}) as double) as kwh
    from {{ ref('int_profile_scales') }}
    inner join {{ ref('int_profile_intervals') }} as profiles using (profile_type, weather_zone, operating_day)
    inner join ratios using (group_id, method, operating_day, interval_number)
    group by group_id, method, ratios.stage
),

reductions as (
    select
        group_id,
        reductions.start_date,
        reductions.stop_date,
        reductions.kwh_gen,
        ratios.stage,
        sum({{ summable('ratios.ratio * cast(' ~ reduction_in('intervals', 'reductions') ~ ' as double)') }}) as kwh
    from {{ ref('int_export_reductions') }} as reductions
    inner join ratios using (group_id, operating_day)
    inner join {{ ref('int_intervals') }} as intervals using (operating_day, interval_number) -- noqa: AL05
    where ratios.method = 'actual'
    group by group_id, reductions.start_date, reductions.stop_date, reductions.kwh_gen, ratios.stage
)

select
    premises.operating_day,
    premises.esi_id,
    stage,
    premises.scale * profiles.kwh as profiled_kwh,
    coalesce(
        cast(reductions.kwh as double) * {{ divide('premises.generation_kwh', 'reductions.kwh_gen') }}, 0
    ) as reduction_kwh
from {{ ref('int_premise_scales') }} as premises
inner join profiles using (group_id, method)
left join reductions using (group_id, start_date, stop_date, stage)
where {{ by_premise() }}
