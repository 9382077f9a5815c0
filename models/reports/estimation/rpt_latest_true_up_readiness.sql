-- Whether a true-up now would have enough data: what the day's latest run had, and what has arrived since.

with counts as (
    select
        operating_day,
        tdsp,
        esi_id_count,
        with_data_count
    from {{ latest('rpt_true_up_readiness') }}
    where level = 'tdsp'

    union all

    select
        operating_day,
        tdsp,
        0 as esi_id_count,
        1 as with_data_count
    from {{ ref('int_checked_estimates') }}
    where is_latest and profile_type = 'BUSIDRRQ' and actual_mwh is not null
)

select
    runs.run_id,
    readiness.*
from {{ true_up_readiness('counts') }} as readiness
inner join {{ ref('rpt_latest_runs') }} as runs on readiness.operating_day = runs.operating_day
