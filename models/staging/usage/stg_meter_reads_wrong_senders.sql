-- Protocols 11.2.2(3)(b). The reads that another TDSP than the premise's sent.

{{ config(materialized='table') }}

{{ wrong_senders(received(source('inputs', 'meter_reads')), 'start_date', ref('stg_service_history')) }}
