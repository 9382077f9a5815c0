-- The versions of meter reads that are not used. Found once, as the table is large.

{{ config(materialized='table') }}

{{ unused_versions(
    received(source('inputs', 'meter_reads')),
    key=['esi_id', 'start_date'],
    wrong_senders=ref('stg_meter_reads_wrong_senders')
) }}
