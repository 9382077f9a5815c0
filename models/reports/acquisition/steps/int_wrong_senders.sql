-- Protocols 11.2.2(3)(b). The records of any day that another TDSP than the premise's sent.
-- One row per record.

{% for table, day in [('interval_usage', 'operating_day'), ('meter_reads', 'start_date')] %}
    select
        '{{ table }}' as table_name,
        record_id
    from ({{ wrong_senders(received(source('inputs', table)), day, ref('stg_service_history')) }}) as wrong
    {{ 'union all' if not loop.last }}
{% endfor %}
