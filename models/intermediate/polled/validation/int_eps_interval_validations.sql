-- Protocols 11.1.4(1)(a) to (e) and (i). The tests of a meter's intervals, each against the meter's own
-- tolerances. A test fails when more of the day's intervals are flagged than it allows.
-- One row per day, meter, channel and failed test.

{% set tests = [
    ('missing_data', 'a', 'mwh is null', '0', "'have no valid reading'"),
    ('zero_values', 'b', 'mwh = 0', 'max_zero_intervals', "concat('are 0, of ', max_zero_intervals, ' allowed')"),
    ('power_outages', 'c', 'is_outage', 'max_outage_intervals',
        "concat('are flagged as an outage, of ', max_outage_intervals, ' allowed')"),
    ('threshold', 'd', 'mwh not between min_mwh and max_mwh', '0',
        "concat('are outside ', min_mwh, ' to ', max_mwh, ' MWh')"),
    ('percent_change', 'e', 'change_pct > max_change_pct', '0',
        "concat('are more than ', max_change_pct, '% from the one before')"),
    ('meter_comparison', 'i', 'meter_difference_pct > max_meter_difference_pct', '0',
        "concat('are more than ', max_meter_difference_pct, '% from the meter that outranks this one')"),
] %}

with

observed as (
    select
        meters.*,
        intervals.channel,
        intervals.interval_number,
        readings.mwh,
        readings.is_outage,
        {{ difference_pct('readings.mwh', 'previous.mwh', base='previous.mwh') }} as change_pct,
        first_value(readings.mwh) over (
            partition by intervals.point_id, intervals.channel, intervals.quarter_hour
            order by readings.mwh is null, {{ source_rank('meters.meter_role') }}, meters.meter_id
        ) as best_mwh
    from {{ ref('int_eps_channel_intervals') }} as intervals
    inner join {{ ref('int_eps_meter_days') }} as meters
        on intervals.operating_day = meters.operating_day and intervals.point_id = meters.point_id
    left join {{ ref('int_eps_readings') }} as readings
        on
            meters.meter_id = readings.meter_id
            and intervals.channel = readings.channel
            and intervals.quarter_hour = readings.quarter_hour
    left join {{ ref('int_eps_readings') }} as previous
        on
            meters.meter_id = previous.meter_id
            and intervals.channel = previous.channel
            and intervals.quarter_hour = previous.quarter_hour + 1
    where {{ in_run('intervals.operating_day') }}
),

compared as (
    select
        *,
        {{ difference_pct('mwh', 'best_mwh') }} as meter_difference_pct
    from observed
)

{% for validation, letter, flagged, allowed, words in tests %}
    select
        operating_day,
        meter_id,
        channel,
        '{{ validation }}' as validation,
        '11.1.4(1)({{ letter }})' as paragraph,
        min(interval_number) as first_interval_number,
        concat(count(*), ' intervals ', min({{ words }})) as detail
    from compared
    where {{ flagged }}
    group by operating_day, meter_id, channel
    having count(*) > min({{ allowed }})
    {{ 'union all' if not loop.last }}
{% endfor %}
