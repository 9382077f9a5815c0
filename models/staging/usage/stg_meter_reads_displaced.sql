-- The versions of meter reads that are not used. Found once, as the table is large.

{{ config(materialized='quick_table') }}

{{ unused_versions(
    received(input_table('meter_reads')),
    key=['esi_id', 'start_date'],
    wrong_senders=ref('stg_meter_reads_wrong_senders')
) }}
