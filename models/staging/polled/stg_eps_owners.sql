select
    site_id,
    resource_id,
    start_date,
    stop_date,
    resource_entity,
    qse,
    settlement_point,
    ownership_pct,
    esi_id,
    received_at,
    record_id
from {{ as_of(input_table('eps_owners'), key=['site_id', 'resource_id', 'start_date']) }}
