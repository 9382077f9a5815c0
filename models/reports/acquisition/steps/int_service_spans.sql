-- R2. Each premise's registration over time, with no overlaps, so that any day finds at most one row.
-- One row per ESI ID and span.

with spans as (
    {{ spans_of(ref('stg_service_history'), ['esi_id']) }}
)

select
    spans.esi_id,
    spans.start_date,
    spans.stop_date,
    spans.record_id,
    periods.status,
    periods.lse,
    periods.tdsp,
    periods.mre,
    periods.profile_id,
    split_part(periods.profile_id, '_', 1) as profile_type,
    split_part(periods.profile_id, '_', 2) as weather_zone,
    split_part(periods.profile_id, '_', 3) as meter_type,
    split_part(periods.profile_id, '_', 4) as weather_sensitivity
from spans
inner join {{ ref('stg_service_history') }} as periods on spans.record_id = periods.record_id
