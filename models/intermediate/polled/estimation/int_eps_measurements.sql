-- Protocols 11.1.4(2), R28. The best value that was supplied for an interval: an approved edit, then the
-- primary, backup and check meters, then SCADA. Estimates are made from these, and never from each other.
-- One row per point, channel and interval that has any.

{% set key = 'operating_day, interval_number, point_id, channel' %}

with

offered as (
    select
        {{ key }},
        readings.mwh,
        meters.meter_role as value_source,
        meter_id
    from {{ ref('int_eps_readings') }} as readings
    inner join {{ ref('int_eps_meter_days') }} as meters using (operating_day, meter_id)
    where readings.mwh is not null

    {% for value_source, supplied in [('edit', ref('stg_eps_edits')), ('scada', ref('stg_eps_scada'))] %}
        union all

        select
            {{ key }},
            mwh,
            '{{ value_source }}' as value_source,
            cast(null as string) as meter_id
        from {{ supplied }}
    {% endfor %}
),

ranked as (
    select
        offered.*,
        calendar.first_quarter_hour + offered.interval_number - 1 as quarter_hour,
        row_number() over (
            partition by {{ key }} order by {{ source_rank('offered.value_source') }}, offered.meter_id
        ) as choice
    from offered
    inner join {{ ref('int_eps_calendar') }} as calendar using (operating_day)
    where offered.interval_number <= calendar.interval_count
)

select
    {{ key }},
    quarter_hour,
    mwh,
    value_source,
    meter_id
from ranked
where choice = 1
