-- Which LSEs can be compared, on each day and run type that ERCOT gave figures for. Ours is the latest
-- run of that type. A `market` run has LSEs whose figures the user never gets, and those are left alone.
-- One row per day, run type and LSE.

with

theirs as (
    select distinct
        operating_day,
        run_type,
        lse
    from {{ reported('stg_ercot_segments') }}
),

runs as (
    select * from {{ ref('int_run_days') }}
    semi join theirs using (operating_day, run_type)
    where is_latest_of_type
),

lses as (
    select * from theirs

    union distinct

    select
        operating_day,
        runs.run_type,
        ours.lse
    from {{ published('fct_lse_intervals') }} as ours
    inner join runs using (run_id, operating_day)
)

select
    operating_day,
    run_type,
    lse,
    runs.run_id,
    runs.ufe_source,
    runs.run_id is not null and (runs.scope != 'market' or known.lse is not null) as is_compared
from lses
left join runs using (operating_day, run_type)
left join {{ ref('int_ercot_lses') }} as known using (lse)
