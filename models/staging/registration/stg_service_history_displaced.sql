-- The versions of service history that a later one replaced. Found once, as the table is large.

{{ config(materialized='quick_table') }}

{{ displaced_versions(received(input_table('service_history')), key=['esi_id', 'start_date']) }}
