-- Protocols 11.2.2(3)(b). The reads that another TDSP than the premise's sent.

{{ config(materialized='quick_table') }}

{{ wrong_senders(received(input_table('meter_reads')), 'start_date', ref('stg_service_history')) }}
