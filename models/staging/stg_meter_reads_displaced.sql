-- The versions of meter reads that a later one replaced. Found once, as the table is large.

{{ config(materialized='table') }}

{{ displaced_versions(received(source('inputs', 'meter_reads')), key=['esi_id', 'start_date']) }}
