-- How much of each day was estimated in its latest run. A `market` run has its load summed already,
-- which spares reading its segments.
-- One row per day.

with

market_days as (
    select operating_day from {{ ref('rpt_latest_runs') }}
    where scope = 'market'
),

other_runs as (
    select * from {{ ref('rpt_latest_runs') }}
    where scope != 'market'
),

loads as (
    select
        operating_day,
        sum(load_mwh) as load_mwh,
        sum(estimated_mwh) as estimated_mwh
    from {{ latest('fct_market_intervals') }}
    semi join market_days using (operating_day)
    group by operating_day

    union all

    select
        operating_day,
        sum(load_mwh) as load_mwh,
        sum(case when method = 'actual' then 0 else load_mwh end) as estimated_mwh
    from {{ published('fct_load_segment_intervals') }}
    semi join other_runs using (run_id, operating_day)
    where {{ in_run() }}
    group by operating_day
),

premises as (
    select
        operating_day,
        sum(esi_id_count) as esi_id_count,
        sum(case when method = 'actual' then 0 else esi_id_count end) as estimated_esi_id_count
    from {{ latest('rpt_esi_id_counts') }}
    group by operating_day
)

select
    runs.run_id,
    operating_day,
    {{ mwh('loads.load_mwh') }} as load_mwh,
    {{ mwh('loads.estimated_mwh') }} as estimated_mwh,
    cast(premises.esi_id_count as bigint) as esi_id_count,
    cast(premises.estimated_esi_id_count as bigint) as estimated_esi_id_count
from {{ ref('rpt_latest_runs') }} as runs
left join loads using (operating_day)
left join premises using (operating_day)
