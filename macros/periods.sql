{# A period includes its start_date and excludes its stop_date. An empty stop_date is open-ended. #}
{% macro covers(period, day) -%}
    ({{ period }}.start_date <= {{ day }} and {{ day }} < coalesce({{ period }}.stop_date, date '9999-12-31'))
{%- endmacro %}


{# R2. Of periods that overlap, the one received last wins, then the later start. #}
{% macro by_precedence(period) -%}
    {{ period }}.received_at desc, {{ period }}.start_date desc
{%- endmacro %}


{# Each period once for each of the days that it covers. `precedence` is 1 for the subject's winner. #}
{% macro periods_by_day(periods, subject, days) -%}
    (
        select
            days.operating_day,
            periods.*,
            row_number() over (
                partition by days.operating_day{% for column in subject %}, periods.{{ column }}{% endfor %}
                order by {{ ercot_das.by_precedence('periods') }}
            ) as precedence
        from {{ periods }} as periods
        inner join {{ days }} as days on {{ ercot_das.covers('periods', 'days.operating_day') }}
    )
{%- endmacro %}


{# One row for each subject and day: the period in effect. #}
{% macro in_effect(periods, subject, days) -%}
    (select * from {{ ercot_das.periods_by_day(periods, subject, days) }} as ranked where precedence = 1)
{%- endmacro %}


{# The periods of an ESI ID that lose to another on a day of the run. Only the few ESI IDs with
   several periods in the run are ranked, where `in_effect` would sort all eight million. #}
{% macro outranked_periods(periods, days) -%}
    {%- set in_the_run -%}
        (
            select esi_id, start_date, stop_date, received_at, record_id from {{ periods }}
            where start_date <= {{ ercot_das.to_day() }} and (stop_date is null or stop_date > {{ ercot_das.from_day() }})
        )
    {%- endset -%}
    select operating_day, esi_id, start_date, record_id
    from {{ ercot_das.periods_by_day(ercot_das.with_repeated_key(in_the_run, ['esi_id']), ['esi_id'], days) }} as ranked
    where precedence > 1
{%- endmacro %}
