-- Every version of interval usage and meter reads, of any day and without the intervals.
-- One row per record.

{{ config(materialized='quick_view') }}

{% set version = 'sender, received_at, is_deleted, version_id, file_id, record_id' %}

select
    'interval_usage' as table_name,
    esi_id,
    channel,
    operating_day as start_date,
    operating_day as last_day,
    day_kwh as kwh,
    {{ version }}
from {{ received(source('inputs', 'interval_usage')) }}

union all

select
    'meter_reads' as table_name,
    esi_id,
    'load' as channel,
    start_date,
    coalesce(stop_date - 1, start_date) as last_day,
    kwh,
    {{ version }}
from {{ received(source('inputs', 'meter_reads')) }}
