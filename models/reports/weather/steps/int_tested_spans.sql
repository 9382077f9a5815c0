-- R34. The whole registration of each premise that has ever been BUSIDRRQ: the ones that are tested.
-- One row per ESI ID and span.

select
    spans.*,
    split_part(spans.profile_id, '_', 1) as profile_type,
    split_part(spans.profile_id, '_', 2) as weather_zone,
    split_part(spans.profile_id, '_', 3) as meter_type,
    split_part(spans.profile_id, '_', 4) as weather_sensitivity
from {{ ref('int_service_spans') }} as spans
where spans.esi_id in (
    select tested.esi_id from {{ ref('int_service_spans') }} as tested
    where split_part(tested.profile_id, '_', 1) = 'BUSIDRRQ'
)
