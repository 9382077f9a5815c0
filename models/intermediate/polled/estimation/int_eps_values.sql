-- Protocols 11.1.5(1) to (3), R29. Each interval's measured or estimated value, compensated for losses:
--     generation * (1 - p / 100)        load * (1 + p / 100)
-- A meter that compensates internally gets none. A value that no meter gave is treated as the primary's.
-- One row per point, channel and interval. A value that is still missing stays null and fails an audit.

with

primaries as (
    select
        operating_day,
        point_id,
        bool_or(compensates_internally) as compensates_internally
    from {{ ref('int_eps_meter_days') }}
    where meter_role = 'primary'
    group by operating_day, point_id
),

chosen as (
    select
        intervals.*,
        measured.meter_id,
        copied.proxy_day,
        coalesce(measured.mwh, interpolated.mwh, copied.mwh) as metered_mwh,
        case
            when measured.mwh is not null then measured.value_source
            when interpolated.mwh is not null then 'interpolation'
            when copied.mwh is not null then 'same_weekday'
        end as value_source
    from {{ ref('int_eps_channel_intervals') }} as intervals
    left join {{ ref('int_eps_measurements') }} as measured using (point_id, channel, quarter_hour)
    left join {{ ref('int_eps_interpolations') }} as interpolated using (point_id, channel, quarter_hour)
    left join {{ ref('int_eps_weekday_estimates') }} as copied using (point_id, channel, quarter_hour)
),

rated as (
    select
        chosen.*,
        case
            when coalesce(meters.compensates_internally, primaries.compensates_internally) then 0
            else points.compensation_pct
        end as compensation_pct
    from chosen
    inner join {{ ref('int_eps_point_days') }} as points using (operating_day, point_id)
    left join primaries using (operating_day, point_id)
    left join {{ ref('int_eps_meter_days') }} as meters using (operating_day, point_id, meter_id)
)

select
    *,
    {{ mwh(
        "cast(metered_mwh as double) * (100 + case when channel = 'generation' then -1 else 1 end * compensation_pct)"
        ~ " / 100"
    ) }} as mwh
from rated
