-- The ledger's files that had begun to arrive by the report's as-of time.
-- One row per file and table that it fed.

{{ config(materialized='quick_view') }}

select
    file_id,
    coalesce(table_name, 'UNKNOWN') as table_name,
    path,
    loaded_at,
    rows_read,
    rows_refused,
    error
from {{ source('ledger', 'files') }}
where coalesce(first_received_at, default_received_at) <= {{ as_of_time() }}
