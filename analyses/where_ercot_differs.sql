-- On which days does ERCOT differ from us, and at which stage does the difference start?

select
    run_type,
    operating_day,
    lse,
    kind,
    first_stage,
    count(*) as variance_count,
    sum(variance_mwh) as variance_mwh
from {{ ref('rpt_ercot_variance') }}
group by run_type, operating_day, lse, kind, first_stage
order by operating_day, run_type, lse, kind, first_stage
