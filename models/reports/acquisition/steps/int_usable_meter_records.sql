-- The current version of each record of meter data. One from the wrong TDSP replaces nothing.
-- One row per table, ESI ID, channel and start date.

{{ config(materialized='view') }}

{% set versions %}
    (select * from {{ ref('int_meter_records') }} where not has_wrong_sender)
{% endset %}

select * from {{ current_versions(versions, ['table_name', 'esi_id', 'channel', 'start_date']) }}
