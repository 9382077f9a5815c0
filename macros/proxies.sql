{# For each day and ESI ID in the query `options`, the most preferred proxy day on which the premise
   has a load record, or was polled. Only received records count, never estimates (R8). #}
{% macro first_available_proxy(options, interval_usage, service_history, polled_records) -%}
    {%- set on_these_days = ercot_das.among_days(
        'operating_day', 'select distinct proxy_day from (' ~ options ~ ') as choices'
    ) -%}

    with choices as ({{ options }}),

    versions as (
        select esi_id, operating_day, day_kwh, lowest_kwh, sender, received_at, file_id, record_id, is_deleted, version_id
        from {{ ercot_das.received(interval_usage, on_these_days) }} as received
        where channel = 'load' and esi_id in (select esi_id from choices)
    ),

    wrongly_sent as ({{ ercot_das.wrong_senders('versions', 'operating_day', service_history) }}),

    unused as ({{ ercot_das.unused_versions('versions', ['esi_id', 'operating_day'], 'wrongly_sent') }}),

    records as (
        select esi_id, operating_day, record_id, day_kwh, lowest_kwh
        from {{ ercot_das.without_displaced('versions', 'unused') }} as standing
        union all
        select esi_id, operating_day, null as record_id, cast(day_kwh as decimal(18, 4)) as day_kwh, null as lowest_kwh
        from {{ polled_records }}
    ),

    available as (
        select
            choices.*,
            records.record_id as load_record_id,
            records.day_kwh as proxy_kwh,
            records.lowest_kwh,
            row_number() over (
                partition by choices.operating_day, choices.esi_id order by choices.preference, records.record_id is null
            ) as choice
        from choices
        inner join records on choices.esi_id = records.esi_id and choices.proxy_day = records.operating_day
    )

    select operating_day, esi_id, group_id, method, proxy_day, load_record_id, proxy_kwh, lowest_kwh
    from available
    where choice = 1
{%- endmacro %}
