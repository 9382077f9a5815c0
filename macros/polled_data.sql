{# ERCOT-polled data is judged twice: around the run's days, and then on the earlier days that a long gap needs.
   So a run does not read the years that are stored. #}

{# The key of `eps_readings`. #}
{% macro reading_key() %}
    {{ return(['meter_id', 'channel', 'retrieved_at', 'operating_day', 'interval_number']) }}
{% endmacro %}


{# Whether a meter's or a point's row is of a day that the run values, or of the day either side (R28, R31). #}
{% macro around_run(subject, pasts) -%}
    (
        operating_day <= {{ ercot_das.to_day() }} + 1
        and (operating_day >= {{ ercot_das.from_day() }} - 1 or {{ subject }} in (select {{ subject }} from {{ pasts }}))
    )
{%- endmacro %}


{# A query of the days from some before the run, or before the `first_day` of `pasts`, to the day after it. #}
{% macro days_around_run(pasts, days_before=1) -%}
    select date '1989-01-01' + cast(numbers.days_on as int) as operating_day
    from range(0, {{ ercot_das.days_between("date '1989-01-01'", ercot_das.to_day()) }} + 2) as numbers (days_on)
    where
        date '1989-01-01' + cast(numbers.days_on as int)
        >= (select least({{ ercot_das.from_day() }}, min(first_day)) - {{ days_before }} from {{ pasts }})
{%- endmacro %}


{# R28. A retrieval that is no correction is rejected if an earlier, accepted one holds a value within its span.
   `where` picks whole chains of int_eps_retrievals. #}
{% macro rejected_retrievals(retrievals, readings, where) -%}
    {%- set chain = 'meter_id, channel, chain_start' -%}
    {%- set of_the_earlier = 'retrieved_at in (select earlier_at from pairs) and meter_id in (select meter_id from pairs)' -%}
    {%- set day_length = ercot_das.intervals_between('readings.operating_day', 'readings.operating_day + 1') -%}

    with chained as (
        select *, row_number() over (partition by {{ chain }} order by retrieved_at) as place
        from {{ retrievals }}
        where chain_length > 1 and {{ where }}
    ),

    pairs as (
        select
            {{ chain }},
            later.place,
            later.retrieved_at,
            earlier.place as earlier_place,
            earlier.retrieved_at as earlier_at,
            greatest(earlier.start_quarter_hour, later.start_quarter_hour) as shared_start,
            least(earlier.stop_quarter_hour, later.stop_quarter_hour) as shared_stop
        from chained as later
        inner join chained as earlier using ({{ chain }})
        where
            not later.is_correction
            and earlier.place < later.place
            and earlier.start_quarter_hour < later.stop_quarter_hour
            and later.start_quarter_hour < earlier.stop_quarter_hour
    ),

    sent as (select * from {{ ercot_das.received(readings, of_the_earlier) }} as versions),

    clashes as (
        select * from pairs
        semi join {{ ercot_das.current_versions('sent', ercot_das.reading_key()) }} as readings
            on
                pairs.meter_id = readings.meter_id
                and pairs.channel = readings.channel
                and pairs.earlier_at = readings.retrieved_at
                and readings.mwh is not null
                and readings.interval_number <= {{ day_length }}
                and {{ ercot_das.quarter_hour(ercot_das.midnight_utc('readings.operating_day')) }} + readings.interval_number
                between pairs.shared_start + 1 and pairs.shared_stop
    ),

    verdicts as ({{ ercot_das.rejected_in_turn('clashes', chain) }})

    select meter_id, channel, clashes.retrieved_at, min(clashes.earlier_at) as overlapped_retrieved_at
    from clashes
    inner join verdicts using ({{ chain }})
    where not array_contains(verdicts.rejected, clashes.earlier_place)
    group by meter_id, channel, clashes.retrieved_at
{%- endmacro %}


{# The readings that lie within an accepted retrieval, and of several, the latest that has a value (R28). #}
{% macro valid_readings(readings, retrievals, rejections, calendar) -%}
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
                partition by meter_id, channel, operating_day, readings.interval_number
                order by readings.mwh is null, retrieved_at desc
            ) as recency
        from {{ readings }} as readings
        inner join {{ calendar }} as calendar using (operating_day)
        inner join {{ retrievals }} as retrievals using (meter_id, channel, retrieved_at)
        anti join {{ rejections }} as rejections using (meter_id, channel, retrieved_at)
        where
            readings.interval_number <= calendar.interval_count
            and calendar.first_quarter_hour + readings.interval_number
            between retrievals.start_quarter_hour + 1 and retrievals.stop_quarter_hour
    ) as accepted
    where recency = 1
{%- endmacro %}


{# Protocols 11.1.4(2), R28. The best value that was supplied for each interval, by `source_rank`.
   `uncompensated_mwh` is that value again, unless its meter has compensated it. Edits and SCADA go with the primary (R29). #}
{% macro best_measurements(readings, edits, scada, meter_days, calendar) -%}
    {%- set key = 'operating_day, interval_number, point_id, channel' -%}
    select
        {{ key }}, quarter_hour, mwh, value_source, meter_id,
        case when not coalesce(compensates_internally, false) then mwh end as uncompensated_mwh
    from (
        select
            offered.*,
            calendar.first_quarter_hour + offered.interval_number - 1 as quarter_hour,
            row_number() over (
                partition by {{ key }} order by {{ ercot_das.source_rank('offered.value_source') }}, offered.meter_id
            ) as choice
        from (
            select {{ key }}, readings.mwh, meters.meter_role as value_source, meter_id, meters.compensates_internally
            from {{ readings }} as readings
            inner join {{ meter_days }} as meters using (operating_day, meter_id)
            where readings.mwh is not null
            {% for value_source, supplied in [('edit', edits), ('scada', scada)] %}
                union all
                select {{ key }}, mwh, '{{ value_source }}' as value_source, cast(null as string) as meter_id, compensates_internally
                from {{ supplied }} as supplied
                left join (
                    select operating_day, point_id, bool_or(compensates_internally) as compensates_internally
                    from {{ meter_days }}
                    where meter_role = 'primary'
                    group by operating_day, point_id
                ) as primaries using (operating_day, point_id)
            {% endfor %}
        ) as offered
        inner join {{ calendar }} as calendar using (operating_day)
        where offered.interval_number <= calendar.interval_count
    ) as ranked
    where choice = 1
{%- endmacro %}
