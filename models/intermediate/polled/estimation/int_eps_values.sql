-- Protocols 11.1.5(1) to (3), R29. Each interval's measured or estimated value, compensated for losses:
--     generation * (1 - p / 100)        load * (1 + p / 100)
-- What a meter has compensated itself is left as it is, in an estimate too.
-- One row per point, channel and interval. A value that is still missing stays null and fails an audit.

with

chosen as (
    select
        intervals.*,
        measured.meter_id,
        copied.proxy_day,
        coalesce(measured.mwh, interpolated.mwh, copied.mwh) as metered_mwh,
        coalesce(measured.uncompensated_mwh, interpolated.uncompensated_mwh, copied.uncompensated_mwh)
            as uncompensated_mwh,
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
        case when chosen.uncompensated_mwh is null then 0 else points.compensation_pct end as compensation_pct,
        coalesce(chosen.uncompensated_mwh, 0) as raw_mwh,
        case when chosen.channel = 'generation' then -1 else 1 end as direction
    from chosen
    inner join {{ ref('int_eps_point_days') }} as points using (operating_day, point_id)
)

select
    *,
    {{ mwh(
        'metered_mwh - raw_mwh + ' ~ mwh('cast(raw_mwh as double) * (100 + direction * compensation_pct) / 100')
    ) }} as mwh
from rated
