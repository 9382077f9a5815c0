-- The versions of service history that a later one replaced. Found once, as the table is large.

{{ config(materialized='table') }}

{{ displaced_versions(received(source('inputs', 'service_history')), key=['esi_id', 'start_date']) }}
