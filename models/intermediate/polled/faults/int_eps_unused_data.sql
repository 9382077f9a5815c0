-- Data for the run's days that the configuration has no place for. It is reported, and not settled.
-- One row per day, input table and meter, point or resource.

with

intervals as (
    select * from {{ ref('int_eps_channel_intervals') }}
),

metered_channels as (
    select
        operating_day,
        meters.meter_id,
        intervals.channel
    from intervals
    inner join {{ ref('int_eps_meter_days') }} as meters using (operating_day, point_id)
    where intervals.interval_number = 1
),

signal_intervals as (
    select * from {{ ref('int_eps_split_ratios') }}
),

unused as (
    {% set at_a_point = 'operating_day, interval_number, point_id, channel' %}
    {% for data, subject, places, key, lack in [
        (ref('stg_eps_readings'), 'meter_id', ref('int_eps_retrievals'), 'meter_id, channel, retrieved_at',
            'eps_readings belong to no retrieval in eps_retrievals'),
        (ref('stg_eps_readings'), 'meter_id', 'metered_channels', 'operating_day, meter_id, channel',
            'eps_readings are for a meter or a channel that no point has'),
        (ref('stg_eps_edits'), 'point_id', 'intervals', at_a_point, 'eps_edits match no point, channel and interval'),
        (ref('stg_eps_scada'), 'point_id', 'intervals', at_a_point, 'eps_scada match no point, channel and interval'),
        (ref('stg_eps_split_signals'), 'resource_id', 'signal_intervals',
            'operating_day, interval_number, site_id, resource_id', 'eps_split_signals match no owner and interval'),
    ] %}
        select
            operating_day,
            {{ subject }} as subject,
            '{{ lack }}' as lack
        from {{ data }}
        anti join {{ places }} using ({{ key }})
        where {{ in_run() }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    operating_day,
    subject,
    concat(count(*), ' rows of ', lack, ', and were not used') as detail
from unused
group by operating_day, subject, lack
