-- The versions of the run's interval records that a later one replaced. Found once, as the table is large.

{{ config(materialized='table') }}

{{ displaced_versions(
    received(source('inputs', 'interval_usage'), where=in_run()), key=['esi_id', 'operating_day', 'channel']
) }}
