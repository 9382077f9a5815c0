-- The versions of the run's interval records that are not used. Found once, as the table is large.

{{ config(materialized='quick_table') }}

{{ unused_versions(
    received(input_table('interval_usage'), where=in_run()),
    key=['esi_id', 'operating_day', 'channel'],
    wrong_senders=ref('stg_interval_usage_wrong_senders')
) }}
