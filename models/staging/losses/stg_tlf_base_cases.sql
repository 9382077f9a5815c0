select
    area,
    start_date,
    stop_date,
    on_peak_mw,
    off_peak_mw,
    on_peak_loss_pct,
    off_peak_loss_pct,
    received_at
from {{ as_of(input_table('tlf_base_cases'), key=['area', 'start_date']) }}
