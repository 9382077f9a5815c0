select
    start_date,
    stop_date,
    fee_usd_per_mwh,
    received_at
from {{ as_of(source('inputs', 'admin_fee_rates'), key=['start_date']) }}
