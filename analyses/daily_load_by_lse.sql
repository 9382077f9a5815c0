-- What is each LSE's settled load on each day, how much of it is UFE, and which run says so?

select
    loads.lse,
    operating_day,
    runs.run_type,
    sum(loads.aml_mwh) as aml_mwh,
    sum(loads.ufe_mwh) as ufe_mwh
from {{ ref('fct_latest_lse_intervals') }} as loads
inner join {{ ref('rpt_latest_runs') }} as runs using (run_id, operating_day)
group by loads.lse, operating_day, runs.run_type
order by loads.lse, operating_day
