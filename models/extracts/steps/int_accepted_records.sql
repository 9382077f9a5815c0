-- Protocols 11.2.2(3)(b). The versions of meter data that counted, and until when. Whether a sender is the right one
-- can change with the premise's history, so where any is in doubt, the versions are judged anew for each edition.
-- One row per record, or per record and edition in which it was accepted.

{{ config(materialized='quick_view') }}

{% set key = ['table_name', 'esi_id', 'channel', 'start_date', 'edition'] %}
{% set record = 'table_name, esi_id, channel, start_date, last_day, received_at, is_deleted, version_id, record_id' %}

with

periods as (
    select * from {{ ref('int_service_editions') }}
),

versions as (
    select * from {{ ref('int_meter_records') }}
    semi join periods using (esi_id)
),

doubted_editions as (
    select distinct
        periods.esi_id,
        periods.held_from,
        periods.held_until
    from periods
    where periods.esi_id in (
        select versions.esi_id from versions
        semi join periods as served on versions.esi_id = served.esi_id and versions.sender != served.tdsp
    )
),

doubted as (
    select
        versions.*,
        doubted_editions.held_from
    from versions
    inner join doubted_editions
        on versions.esi_id = doubted_editions.esi_id and versions.received_at < doubted_editions.held_until
),

wrong as (
    {% for table in ['interval_usage', 'meter_reads'] %}
        {% set of_table = "(select * from doubted where table_name = '" ~ table ~ "')" %}
        select
            '{{ table }}' as table_name,
            record_id,
            held_from,
            true as is_wrong
        from ({{ wrong_senders(of_table, 'start_date', 'periods', ['esi_id', 'held_from']) }}) as found
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

judged as (
    select
        *,
        count(wrong.is_wrong) over (partition by table_name, record_id order by held_from) > 0 as was_refused
    from doubted
    left join wrong using (table_name, record_id, held_from)
),

accepted as (
    select
        {{ record }},
        {{ end_of_time() }} as edition,
        false as was_refused
    from versions
    anti join doubted_editions using (esi_id)

    union all

    select
        {{ record }},
        held_from as edition,
        was_refused
    from judged
    where is_wrong is null
)

select * from ({{ with_lifetimes('accepted', key) }}) as records
