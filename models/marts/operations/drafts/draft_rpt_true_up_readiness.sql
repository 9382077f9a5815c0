-- Protocols 9.5.8(2). Whether the run had enough data from the largest premises for a true-up.

with premises as (
    select
        operating_day,
        active.tdsp,
        active.mre,
        polled.esi_id is not null as is_polled,
        methods.method = 'actual' as has_data
    from {{ ref('int_active_premises') }} as active
    inner join {{ ref('int_premise_methods') }} as methods using (operating_day, esi_id)
    left join {{ ref('int_eps_premises') }} as polled using (operating_day, esi_id)
    where left(active.profile_id, 9) = 'BUSIDRRQ_'
)

select
    {{ run_id() }} as run_id,
    readiness.*
from ({{ true_up_readiness('premises') }}) as readiness
