-- Whether the run had enough data from the largest premises for a true-up. That needs data for 99% of all
-- BUSIDRRQ ESI IDs, and for 90% at each TDSP that has 20 or more.

with totals as (
    select
        operating_day,
        levels.level,
        case when levels.level = 'market' then 'ALL' else tdsp end as tdsp,
        cast(sum(esi_id_count) as bigint) as esi_id_count,
        cast(sum(case when method = 'actual' then esi_id_count else 0 end) as bigint) as with_data_count,
        case when levels.level = 'market' then 99 when sum(esi_id_count) >= 20 then 90 else 0 end as required_percent
    from {{ ref('int_segments') }}
    cross join (values ('market'), ('tdsp')) as levels (level)
    where split_part(profile_id, '_', 1) = 'BUSIDRRQ'
    group by 1, 2, 3
)

select
    {{ run_id() }} as run_id,
    *
from {{ true_up_readiness('totals') }}
