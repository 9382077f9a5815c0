-- Why did each LSE's load change from the run before the latest? Dollars are null if any part lacks a price.

select
    lse,
    sum(load_change_mwh) as load_change_mwh,
    sum(distribution_loss_change_mwh + transmission_loss_change_mwh) as loss_change_mwh,
    sum(ufe_change_mwh) as ufe_change_mwh,
    sum(aml_change_mwh) as aml_change_mwh,
    case when count(aml_change_usd) = count(*) then sum(aml_change_usd) end as aml_change_usd
from {{ ref('rpt_run_changes') }}
semi join {{ ref('rpt_latest_runs') }} using (run_id, operating_day)
group by lse
order by lse
