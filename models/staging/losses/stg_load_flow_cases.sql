select
    area,
    start_date,
    stop_date,
    on_peak_load_mw,
    on_peak_self_serve_mw,
    on_peak_loss_mw,
    off_peak_load_mw,
    off_peak_self_serve_mw,
    off_peak_loss_mw,
    received_at
from {{ as_of(input_table('load_flow_cases'), key=['area', 'start_date']) }}
