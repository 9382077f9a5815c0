{# Protocols 11.2.2(3)(b). The versions of meter data whose sender is not the premise's TDSP on `day`.
   On a day with no service period, the premise's other periods decide. `premise` is what joins the two. #}
{% macro wrong_senders(versions, day, service_history, premise=['esi_id']) -%}
    {%- set key = premise | join(', ') -%}

    with sent as (
        select record_id, file_id, {{ key }}, {{ day }} as data_day, sender
        from {{ versions }} as versions
        where sender is not null
    ),

    -- Where no file names its sender, the service history is not read.
    needed_periods as (
        select * from {{ service_history }} as periods
        where exists (select 1 from {{ versions }} as versions where versions.sender is not null)
    ),

    doubted as (
        select * from sent
        semi join needed_periods as periods
            on {% for column in premise %}sent.{{ column }} = periods.{{ column }} and {% endfor %}sent.sender != periods.tdsp
    ),

    owners as (
        select
            doubted.*,
            periods.tdsp,
            row_number() over (
                partition by doubted.record_id, {{ key }}
                order by {{ ercot_das.covers('periods', 'doubted.data_day') }} desc, {{ ercot_das.by_precedence('periods') }}
            ) as precedence
        from doubted
        inner join needed_periods as periods using ({{ key }})
    )

    select record_id, file_id, {{ key }}, data_day, sender, tdsp
    from owners
    where precedence = 1 and sender != tdsp
{%- endmacro %}


{# The versions that a run leaves out: those from a wrong sender, and those that a later one displaces.
   A wrong sender's version displaces nothing. #}
{% macro unused_versions(versions, key, wrong_senders) -%}
    {%- set accepted = '(select * from ' ~ versions ~ ' as sent anti join ' ~ wrong_senders ~ ' as wrong using (record_id))' -%}
    select record_id from ({{ ercot_das.displaced_versions(accepted, key) }}) as displaced
    union all
    select record_id from {{ wrong_senders }} as wrong
{%- endmacro %}


{# The rows of a query with an `esi_id` and a `proxy_day`, each with the load record that stands for those, if there is
   one. It opens only the files of those days. #}
{% macro with_load_records(wanted_query, interval_usage, service_history) -%}
    {%- set on_these_days = ercot_das.among_days(
        'operating_day', 'select distinct proxy_day from (' ~ wanted_query ~ ') as wanted'
    ) -%}

    with wanted as ({{ wanted_query }}),

    versions as (
        select esi_id, operating_day, day_kwh, lowest_kwh, sender, received_at, file_id, record_id, is_deleted, version_id
        from {{ ercot_das.received(interval_usage, on_these_days) }} as received
        where channel = 'load' and esi_id in (select esi_id from wanted)
    ),

    wrongly_sent as ({{ ercot_das.wrong_senders('versions', 'operating_day', service_history) }}),

    unused as ({{ ercot_das.unused_versions('versions', ['esi_id', 'operating_day'], 'wrongly_sent') }})

    select wanted.*, records.record_id as load_record_id, records.day_kwh as proxy_kwh, records.lowest_kwh
    from wanted
    inner join {{ ercot_das.without_displaced('versions', 'unused') }} as records
        on wanted.esi_id = records.esi_id and wanted.proxy_day = records.operating_day
{%- endmacro %}
