select
    esiid as esi_id,
    billed_from as start_date,
    billed_through + 1 as stop_date,
    kwh
from {{ source('raw', 'billing_reads') }}
