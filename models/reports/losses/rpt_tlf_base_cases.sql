-- Protocols 13.2.4(3). The on-peak and off-peak loss factors of every period, past and to come.

select
    area,
    start_date,
    stop_date,
    on_peak_mw,
    off_peak_mw,
    on_peak_loss_pct,
    off_peak_loss_pct,
    is_derived
from {{ reported('int_base_cases') }}
