-- Whether the run had enough data from the largest premises for a true-up.

with counts as (
    select
        operating_day,
        tdsp,
        esi_id_count,
        case when method = 'actual' then esi_id_count else 0 end as with_data_count
    from {{ ref('int_segments') }}
    where split_part(profile_id, '_', 1) = 'BUSIDRRQ'
)

select
    {{ run_id() }} as run_id,
    *
from {{ true_up_readiness('counts') }}
