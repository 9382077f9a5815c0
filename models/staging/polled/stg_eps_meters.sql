select
    meter_id,
    start_date,
    stop_date,
    point_id,
    meter_role,
    device_id,
    protocol,
    compensates_internally,
    max_zero_intervals,
    max_outage_intervals,
    min_mwh,
    max_mwh,
    max_change_pct,
    max_register_difference_pct,
    max_meter_difference_pct,
    received_at
from {{ as_of(input_table('eps_meters'), key=['meter_id', 'start_date']) }}
