-- R2. Each premise's registration over time, with no overlaps, so that any day finds at most one row.
-- One row per ESI ID and span.

with spans as (
    {{ spans_of(ref('stg_service_history'), ['esi_id'], ['status', 'lse', 'tdsp', 'mre', 'profile_id']) }}
)

select
    *,
    split_part(profile_id, '_', 1) as profile_type,
    split_part(profile_id, '_', 2) as weather_zone,
    split_part(profile_id, '_', 3) as meter_type,
    split_part(profile_id, '_', 4) as weather_sensitivity
from spans
