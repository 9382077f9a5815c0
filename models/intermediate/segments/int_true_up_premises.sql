-- Protocols 9.5.8(2). The largest premises, whose data a true-up waits for.
-- One row per day and BUSIDRRQ ESI ID.

select
    operating_day,
    esi_id,
    active.tdsp,
    active.mre,
    polled.group_id is not null as is_polled,
    methods.method = 'actual' as has_data
from {{ ref('int_active_premises') }} as active
inner join {{ ref('int_premise_methods') }} as methods using (operating_day, esi_id)
left join {{ ref('int_eps_premises') }} as polled using (operating_day, esi_id)
where {{ profile_part('active.profile_id', 'profile_type') }} = 'BUSIDRRQ'
