-- The energy at each stage of an ESI ID that ERCOT reads, which has intervals but no record in `interval_usage`.
-- One row per day, ESI ID and stage.

{{ config(tags='by_premise') }}

with loads as (
    select
        operating_day,
        polled.esi_id,
        polled.interval_number,
        segments.segment_id,
        1000 * cast(polled.load_mwh as double) as kwh
    from {{ ref('int_polled_loads') }} as polled
    inner join {{ ref('int_segments') }} as segments using (operating_day, group_id, method)
    where {{ by_premise() }}
)

select
    operating_day,
    loads.esi_id,
    ratios.stage,
    cast(sum({{ summable('greatest(loads.kwh, 0) * ratios.ratio') }}) as double) as taken_kwh,
    cast(sum({{ summable('greatest(-loads.kwh, 0) * ratios.ratio') }}) as double) as exported_kwh
from {{ ref('int_stage_ratios') }} as ratios
inner join loads using (operating_day, interval_number, segment_id)
group by operating_day, loads.esi_id, ratios.stage
