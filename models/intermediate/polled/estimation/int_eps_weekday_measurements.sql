-- R13, R28. What was measured at each point with a long gap, on the earlier days that may stand in for it.
-- One row per point, channel and interval that has any.

{% set days -%}
    select distinct proxy_day from {{ ref('int_nws_proxy_days') }}
    where operating_day in (select operating_day from {{ ref('int_eps_long_gaps') }})
{%- endset %}
{% set readings = input_table('eps_readings') %}
{% set on_days = among_days('operating_day', days) %}
{% set at_points = 'point_id in (select point_id from ' ~ ref('int_eps_long_gaps') ~ ')' %}
{% set at_meters = 'meter_id in (select meter_id from ' ~ ref('int_eps_meter_days') ~ ' where ' ~ at_points ~ ')' %}
{% set is_recent = 'chain_stop > (select min(first_quarter_hour) from ' ~ ref('int_eps_calendar') ~ ')' %}
{% set key = ['point_id', 'channel', 'operating_day', 'interval_number'] %}

with

received as (
    select * from {{ received(readings, on_days ~ ' and ' ~ at_meters) }}
),

rejections as (
    {{ rejected_retrievals(ref('int_eps_retrievals'), readings, at_meters ~ ' and ' ~ is_recent) }} -- noqa: PRS
),

valid as (
    {{ valid_readings(
        current_versions('received', reading_key()), ref('int_eps_retrievals'), 'rejections', ref('int_eps_calendar')
    ) }}
)

{{ best_measurements(
    'valid',
    as_of(input_table('eps_edits'), key, on_days ~ ' and ' ~ at_points),
    as_of(input_table('eps_scada'), key, on_days ~ ' and ' ~ at_points),
    ref('int_eps_meter_days'),
    ref('int_eps_calendar')
) }}
