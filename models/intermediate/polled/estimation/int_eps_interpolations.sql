-- Protocols 11.1.4(2), R28. Fills at most four missing intervals by interpolating between the measured values
-- on either side, whichever day they fall on.
-- One row per point, channel and interval in such a gap.

with

gaps as (
    select * from {{ ref('int_eps_channel_intervals') }}
    anti join {{ ref('int_eps_measurements') }} using (point_id, channel, quarter_hour)
),

ends as (
    select
        gaps.point_id,
        gaps.channel,
        gaps.quarter_hour,
        min(case when steps.step < 0 then -steps.step end) as steps_before,
        min(case when steps.step > 0 then steps.step end) as steps_after,
        max_by(measured.mwh, case when steps.step < 0 then steps.step end) as before_mwh,
        min_by(measured.mwh, case when steps.step > 0 then steps.step end) as after_mwh
    from gaps
    cross join range(-4, 5) as steps (step)
    inner join {{ ref('int_eps_measurements') }} as measured
        on
            gaps.point_id = measured.point_id
            and gaps.channel = measured.channel
            and gaps.quarter_hour + steps.step = measured.quarter_hour
    group by gaps.point_id, gaps.channel, gaps.quarter_hour
)

select
    point_id,
    channel,
    quarter_hour,
    {{ mwh('before_mwh + ' ~ pro_rata('after_mwh - before_mwh', 'steps_before', 'steps_before + steps_after')) }} as mwh
from ends
where steps_before + steps_after - 1 <= 4
