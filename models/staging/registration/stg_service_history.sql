select
    esi_id,
    start_date,
    stop_date,
    status,
    lse,
    tdsp,
    settlement_point,
    ufe_zone,
    profile_id,
    loss_code,
    load_type,
    mre,
    received_at,
    record_id
from {{ without_displaced(received(input_table('service_history')), ref('stg_service_history_displaced')) }}
