-- How much do losses and UFE add to the load on each TDSP's wires? Distribution losses include the setting
-- of negative load to zero.

select
    tdsp,
    sum(load_mwh) as load_mwh,
    sum(ndlal_mwh - load_mwh) as distribution_loss_mwh,
    sum(nlal_mwh - ndlal_mwh) as transmission_loss_mwh,
    sum(ufe_mwh) as ufe_mwh,
    sum(aml_mwh) as aml_mwh
from {{ ref('fct_latest_tdsp_intervals') }}
group by tdsp
order by tdsp
