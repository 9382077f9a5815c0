-- R28. The intervals that were neither measured nor interpolated.
-- One row per point, channel and interval.

select * from {{ ref('int_eps_channel_intervals') }}
anti join {{ ref('int_eps_measurements') }} using (point_id, channel, quarter_hour)
anti join {{ ref('int_eps_interpolations') }} using (point_id, channel, quarter_hour)
