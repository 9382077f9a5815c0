{# ERCOT-polled data is judged twice: around the run's days, and then on the earlier days that a long gap needs.
   So a run does not read the years that are stored. #}

{# The key of `eps_readings`. #}
{% macro reading_key() %}
    {{ return(['meter_id', 'channel', 'retrieved_at', 'operating_day', 'interval_number']) }}
{% endmacro %}


{# Whether a meter's or a point's row is of a day that the run values, or of the day either side (R28, R31). #}
{% macro around_run(subject, accumulating) -%}
    (
        operating_day <= {{ ercot_das.to_day() }} + 1
        and (operating_day >= {{ ercot_das.from_day() }} - 1 or {{ subject }} in (select {{ subject }} from {{ accumulating }}))
    )
{%- endmacro %}


{# A query of the days from some before the run, or before the `first_day` of `accumulating`, to the day after it. #}
{% macro days_around_run(accumulating, days_before=1) -%}
    select date '1989-01-01' + cast(numbers.days_on as int) as operating_day
    from range(0, {{ ercot_das.days_between("date '1989-01-01'", ercot_das.to_day()) }} + 2) as numbers (days_on)
    where
        date '1989-01-01' + cast(numbers.days_on as int)
        >= (select least({{ ercot_das.from_day() }}, min(first_day)) - {{ days_before }} from {{ accumulating }})
{%- endmacro %}


{# R28. The readings that lie within an accepted retrieval, and of several, the latest correction. #}
{% macro valid_readings(readings, retrievals, calendar) -%}
    select operating_day, interval_number, quarter_hour, meter_id, channel, mwh, is_outage
    from (
        select
            operating_day,
            readings.interval_number,
            calendar.first_quarter_hour + readings.interval_number - 1 as quarter_hour,
            meter_id,
            channel,
            readings.mwh,
            readings.is_outage,
            row_number() over (
                partition by meter_id, channel, operating_day, readings.interval_number order by retrieved_at desc
            ) as recency
        from {{ readings }} as readings
        inner join {{ calendar }} as calendar using (operating_day)
        inner join {{ retrievals }} as retrievals using (meter_id, channel, retrieved_at)
        where
            not retrievals.is_rejected
            and readings.interval_number <= calendar.interval_count
            and calendar.first_quarter_hour + readings.interval_number
            between retrievals.start_quarter_hour + 1 and retrievals.stop_quarter_hour
    ) as accepted
    where recency = 1
{%- endmacro %}


{# Protocols 11.1.4(2), R28. The best value that was supplied for each interval, by `source_rank`. #}
{% macro best_measurements(readings, edits, scada, meter_days, calendar) -%}
    {%- set key = 'operating_day, interval_number, point_id, channel' -%}
    select {{ key }}, quarter_hour, mwh, value_source, meter_id
    from (
        select
            offered.*,
            calendar.first_quarter_hour + offered.interval_number - 1 as quarter_hour,
            row_number() over (
                partition by {{ key }} order by {{ ercot_das.source_rank('offered.value_source') }}, offered.meter_id
            ) as choice
        from (
            select {{ key }}, readings.mwh, meters.meter_role as value_source, meter_id
            from {{ readings }} as readings
            inner join {{ meter_days }} as meters using (operating_day, meter_id)
            where readings.mwh is not null
            {% for value_source, supplied in [('edit', edits), ('scada', scada)] %}
                union all
                select {{ key }}, mwh, '{{ value_source }}' as value_source, cast(null as string) as meter_id
                from {{ supplied }} as supplied
            {% endfor %}
        ) as offered
        inner join {{ calendar }} as calendar using (operating_day)
        where offered.interval_number <= calendar.interval_count
    ) as ranked
    where choice = 1
{%- endmacro %}
