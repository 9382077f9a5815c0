select
    site_id,
    start_date,
    stop_date,
    injections,
    opening_balance_mwh,
    received_at
from {{ as_of(source('inputs', 'eps_accumulators'), key=['site_id', 'start_date']) }}
