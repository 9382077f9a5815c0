select
    meter_id,
    channel,
    retrieved_at,
    start_time,
    stop_time,
    start_register_mwh,
    stop_register_mwh,
    is_correction,
    device_id,
    protocol,
    clock_drift_seconds
from {{ as_of(input_table('eps_retrievals'), key=['meter_id', 'channel', 'retrieved_at']) }}
