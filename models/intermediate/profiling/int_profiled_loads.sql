-- Protocols 11.4.2(3) and 11.4.4.1(2): PND = scale * LP, less the reduction for exports.
-- One row per group, method and interval.

{{ config(materialized='quick_view') }}

with

reductions as (
    select
        group_id,
        'actual' as method,
        window_start_hour,
        window_stop_hour,
        cast(sum(inside_kwh) as double) as inside_kwh,
        cast(sum(outside_kwh) as double) as outside_kwh
    from {{ ref('int_export_reductions') }}
    group by group_id, window_start_hour, window_stop_hour
),

profiled as (
    select
        group_id,
        method,
        interval_number,
        scales.scale * cast(profiles.profile_kwh as double) as profiled_kwh,
        coalesce({{ reduction_in('intervals', 'reductions') }}, 0) as reduction_kwh
    from {{ ref('int_profile_scales') }} as scales
    inner join {{ ref('int_profile_intervals') }} as profiles using (profile_type, weather_zone, operating_day)
    inner join {{ ref('int_intervals') }} as intervals using (operating_day, interval_number)
    left join reductions using (group_id, method)
)

select
    group_id,
    method,
    interval_number,
    {{ kwh_to_mwh('profiled_kwh - reduction_kwh') }} as load_mwh
from profiled
