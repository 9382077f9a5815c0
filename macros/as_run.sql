{# A run publishes sums, and not each premise's intervals. These macros find again the rows that it used. #}

{# An input as published runs saw it: for each `run_id` of `wanted`, the versions that stood for its columns `by`.
   Meter data is held against the runs' service `periods`, since a wrong sender's version does not count. #}
{% macro as_run(name, wanted, by, key, columns, where='true', periods=none) -%}
    with versions as (
        select
            run_id, {{ (key + columns) | join(', ') }}, received_at, is_deleted, version_id, record_id, files.file_id
            {{- ', sender' if periods }}
        from (select * from {{ source('recorded', name) }} where {{ where }}) as stored
        inner join (select distinct run_id, {{ by | join(', ') }} from {{ wanted }}) as wanted using ({{ by | join(', ') }})
        inner join {{ ref('int_run_files') }} as files using (run_id)
        where files.file_id = coalesce(stored.file_id, 0) and stored.received_at <= files.as_of_utc
    ),

    accepted as (
        select * from versions
        {% if periods -%}
            anti join ({{ ercot_das.wrong_senders('versions', key[1], periods, ['run_id', 'esi_id']) }}) as wrong
                using (run_id, record_id)
        {%- endif %}
    )

    select run_id, {{ (key + columns) | join(', ') }}, received_at, file_id, record_id
    from accepted as earlier
    anti join accepted as later
        on
            {% for column in ['run_id'] + key %}earlier.{{ column }} = later.{{ column }} and {% endfor %}
            {{ ercot_das.displaces('later', 'earlier') }}
    where not earlier.is_deleted
{%- endmacro %}


{# Whether a stored row is the one that `as_run` found. A file that is withdrawn and restored has its `record_id`s twice. #}
{% macro is_record(stored, found) -%}
    {{ stored }}.record_id = {{ found }}.record_id and coalesce({{ stored }}.file_id, 0) = {{ found }}.file_id
{%- endmacro %}


{# The service periods that each run had for the ESI IDs that are `wanted` with it. #}
{% macro service_history_as_run(wanted) -%}
    {{ ercot_das.as_run(
        'service_history', wanted, ['esi_id'], ['esi_id', 'start_date'],
        ['stop_date', 'status', 'lse', 'settlement_point', 'ufe_zone', 'profile_id', 'loss_code', 'tdsp', 'load_type']
    ) }}
{%- endmacro %}


{# The interval records that each run had for the ESI IDs and days that are `wanted` with it, without their intervals. #}
{% macro interval_usage_as_run(wanted_query, periods) -%}
    {{ ercot_das.as_run(
        'interval_usage', '(' ~ wanted_query ~ ') as records', ['esi_id', 'operating_day'],
        ['esi_id', 'operating_day', 'channel'], ['day_kwh'],
        ercot_das.among_days('operating_day', 'select distinct operating_day from (' ~ wanted_query ~ ') as wanted'),
        periods
    ) }}
{%- endmacro %}


{# R2. For each run, day and ESI ID of `premises` that has one, the run's period or read that is in effect. #}
{% macro in_effect_as_run(periods, premises) -%}
    (
        select * from (
            select
                premises.operating_day,
                periods.*,
                row_number() over (
                    partition by periods.run_id, periods.esi_id, premises.operating_day
                    order by {{ ercot_das.by_precedence('periods') }}
                ) as precedence
            from {{ periods }} as periods
            inner join {{ premises }} as premises
                on
                    periods.run_id = premises.run_id
                    and periods.esi_id = premises.esi_id
                    and {{ ercot_das.covers('periods', 'premises.operating_day') }}
        ) as ranked
        where precedence = 1
    )
{%- endmacro %}
