-- R42. The list changes no settled figure, so the as-of time does not apply. Its periods may overlap, as by R2.

{{ config(materialized='quick_table') }}

{{ spans_of(
    current_versions(input_table('customers'), key=['esi_id', 'start_date']), ['esi_id'], ['customer']
) }}
