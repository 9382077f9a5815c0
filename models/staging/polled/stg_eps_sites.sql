select
    site_id,
    start_date,
    stop_date,
    site_type,
    tdsp,
    ufe_zone,
    has_single_poi,
    esi_id,
    area,
    behind_site_id,
    received_at,
    record_id
from {{ as_of(input_table('eps_sites'), key=['site_id', 'start_date']) }}
