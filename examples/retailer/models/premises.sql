-- Our periods name their last day, and the package's the day after. It reads `De-Energized` as `de_energized`.
{{ config(materialized='table') }}

select
    esiid as esi_id,
    effective_from as start_date,
    effective_through + 1 as stop_date,
    state as status,
    brand as lse,
    utility as tdsp,
    load_zone as settlement_point,
    'U1' as ufe_zone,
    load_profile as profile_id,
    dlf_code as loss_code
from {{ source('raw', 'accounts') }}
