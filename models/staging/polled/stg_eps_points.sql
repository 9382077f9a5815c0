select
    point_id,
    start_date,
    stop_date,
    site_id,
    point_type,
    channels,
    is_behind_poi,
    esi_id,
    resource_id,
    has_wsl_treatment,
    auxiliary_load,
    auxiliary_esi_id,
    nameplate_mw,
    received_at,
    record_id
from {{ as_of(input_table('eps_points'), key=['point_id', 'start_date']) }}
