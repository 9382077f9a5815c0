select
    esi_id,
    start_date,
    stop_date,
    kwh,
    generation_kwh,
    received_at,
    record_id
from {{ without_displaced(received(input_table('meter_reads')), ref('stg_meter_reads_displaced')) }}
