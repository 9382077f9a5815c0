-- Protocols 11.2.2(3)(b). The run's interval records that another TDSP than the premise's sent.

{{ config(materialized='quick_table') }}

{{ wrong_senders(
    received(input_table('interval_usage'), where=in_run()), 'operating_day', ref('stg_service_history')
) }}
