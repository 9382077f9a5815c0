-- When did each LSE peak in each month, and at how many MW?

with ranked as (
    select
        loads.lse,
        intervals.year,
        intervals.month,
        intervals.interval_start_central,
        4 * loads.aml_mwh as peak_mw,
        row_number() over (
            partition by loads.lse, intervals.year, intervals.month
            order by loads.aml_mwh desc, intervals.interval_start_utc asc
        ) as load_rank
    from {{ ref('fct_latest_lse_intervals') }} as loads
    inner join {{ ref('dim_intervals') }} as intervals using (operating_day, interval_number)
    where loads.aml_mwh is not null
)

select
    lse,
    year,
    month,
    interval_start_central,
    peak_mw
from ranked
where load_rank = 1
order by lse, year, month
