-- The files that a run could see: those with a row received by its as-of time, and those of the
-- names and of the UFE that ERCOT posts after its run, to which that time does not apply. No run reads `customers`.
-- One row per file and input table.

select
    {{ run_id() }} as run_id,
    file_id,
    table_name,
    path,
    sha256,
    loaded_at as loaded_at_utc,
    rows_loaded
from {{ source('ledger', 'files') }}
where
    rows_loaded > 0
    and table_name != 'customers'
    and (
        first_received_at <= {{ as_of_time() }}
        or table_name = 'participant_names'
        or (table_name = '{{ ufe_source() }}' and '{{ setting("scope") }}' = 'participant')
    )
