-- Protocols 11.4.5(1). Each segment's load before losses, from all of its sources. A proxy day's
-- intervals are matched to the operating day's by R14.
-- One row per segment and interval.

with

segments as (
    select * from {{ ref('int_segments') }}
),

parts as (
    select
        segment_id,
        interval_number,
        {{ kwh_to_mwh('direction * kwh') }} as load_mwh
    from {{ by_interval(ref('int_actual_segment_days'), 'kwh') }}

    union all

    select
        proxies.segment_id,
        intervals.interval_number,
        {{ kwh_to_mwh('proxies.kwh') }} as load_mwh
    from {{ by_interval(ref('int_proxy_segment_days'), 'kwh') }} as proxies
    inner join {{ ref('int_proxy_intervals') }} as intervals
        on
            proxies.operating_day = intervals.operating_day
            and proxies.proxy_interval_count = intervals.proxy_interval_count
            and proxies.interval_number = intervals.proxy_interval_number

    union all

    select
        segments.segment_id,
        profiled.interval_number,
        profiled.load_mwh
    from {{ ref('int_profiled_loads') }} as profiled
    inner join segments using (group_id, method)

    union all

    select
        segments.segment_id,
        polled.interval_number,
        polled.load_mwh
    from {{ ref('int_polled_loads') }} as polled
    inner join segments using (group_id, method)

    union all

    select
        segments.segment_id,
        ties.interval_number,
        ties.energy_mwh as load_mwh
    from {{ ref('stg_dc_tie_schedules') }} as ties
    inner join segments
        on
            ties.operating_day = segments.operating_day
            and ties.qse = segments.qse
            and ties.tie = segments.settlement_point
    where ties.direction = 'export' and segments.load_type = 'dc_tie_export'
)

select
    segment_id,
    interval_number,
    {{ mwh('sum(load_mwh)') }} as load_mwh
from parts
group by segment_id, interval_number
