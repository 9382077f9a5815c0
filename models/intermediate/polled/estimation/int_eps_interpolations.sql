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
        {% for name, amount in [
            ('mwh', 'measured.mwh'),
            ('uncompensated_mwh', 'coalesce(measured.uncompensated_mwh, 0)'),
            ('is_compensated', 'measured.uncompensated_mwh is null'),
        ] %}
            max_by({{ amount }}, case when steps.step < 0 then steps.step end) as before_{{ name }},
            min_by({{ amount }}, case when steps.step > 0 then steps.step end) as after_{{ name }},
        {% endfor %}
        min(case when steps.step < 0 then -steps.step end) as steps_before,
        min(case when steps.step > 0 then steps.step end) as steps_after
    from gaps
    cross join range(-4, 5) as steps (step)
    inner join {{ ref('int_eps_measurements') }} as measured
        on
            gaps.point_id = measured.point_id
            and gaps.channel = measured.channel
            and gaps.quarter_hour + steps.step = measured.quarter_hour
    group by gaps.point_id, gaps.channel, gaps.quarter_hour
),

interpolated as (
    select
        {% for amount in ['mwh', 'uncompensated_mwh'] %}
            {% set rise = 'after_' ~ amount ~ ' - before_' ~ amount %}
            before_{{ amount }} + {{ pro_rata(rise, 'steps_before', 'steps_before + steps_after') }} as {{ amount }},
        {% endfor %}
        *
    from ends
    where steps_before + steps_after - 1 <= 4
)

select
    point_id,
    channel,
    quarter_hour,
    {{ mwh('mwh') }} as mwh,
    case
        when not (before_is_compensated and after_is_compensated) then {{ mwh('uncompensated_mwh') }}
    end as uncompensated_mwh
from interpolated
