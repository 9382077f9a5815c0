-- R34. The whole registration of each premise that has ever been BUSIDRRQ: the ones that are tested.
-- One row per ESI ID and span.

select * from {{ ref('int_service_spans') }} as spans
where spans.esi_id in (
    select tested.esi_id from {{ ref('int_service_spans') }} as tested
    where tested.profile_type = 'BUSIDRRQ'
)
