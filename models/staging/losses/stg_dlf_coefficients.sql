select
    tdsp,
    loss_code,
    start_date,
    stop_date,
    f1,
    f2,
    f3,
    aal_mwh,
    received_at
from {{ as_of(input_table('dlf_coefficients'), key=['tdsp', 'loss_code', 'start_date']) }}
