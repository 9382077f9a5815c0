-- The few records whose premise is not active on their first day, with what its other days say.
-- One row per such record.

with

doubtful as (
    select * from {{ ref('int_record_starts') }}
    where not is_active
),

spans as (
    select * from {{ ref('int_service_spans') }}
    semi join doubtful using (esi_id)
),

premises as (
    select
        esi_id,
        max_by(tdsp, start_date) as last_tdsp
    from spans
    group by esi_id
)

select
    doubtful.*,
    premises.esi_id is not null as is_known,
    coalesce(at_end.status = 'active', false) as is_active_at_end,
    coalesce(at_end.tdsp, premises.last_tdsp) as other_tdsp
from doubtful
left join premises on doubtful.esi_id = premises.esi_id
left join spans as at_end on doubtful.esi_id = at_end.esi_id and {{ covers('at_end', 'doubtful.last_day') }}
