-- R34. The whole registration of each premise that has ever been BUSIDRRQ: the ones that are tested.
-- One row per ESI ID and span.

select
    spans.*,
    {{ profile_part('spans.profile_id', 'profile_type') }} as profile_type,
    {{ profile_part('spans.profile_id', 'weather_zone') }} as weather_zone,
    {{ profile_part('spans.profile_id', 'meter_type') }} as meter_type,
    {{ profile_part('spans.profile_id', 'weather_sensitivity') }} as weather_sensitivity
from {{ ref('int_service_spans') }} as spans
where spans.esi_id in (
    select tested.esi_id from {{ ref('int_service_spans') }} as tested
    -- Splitting every profile ID would take several times as long.
    where tested.profile_id like 'BUSIDRRQ!_%' escape '!'
)
