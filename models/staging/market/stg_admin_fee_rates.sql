select
    start_date,
    stop_date,
    fee_usd_per_mwh,
    received_at
from {{ as_of(input_table('admin_fee_rates'), key=['start_date']) }}
