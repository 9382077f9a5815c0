-- The four parts of a change are all of it.

{{ not_in_a_kept_build() }}

select
    concat(
        'In run ', run_id, ' of ', operating_day, ', the AML of ', lse, ' at ', settlement_point, ' moved by ',
        aml_change_mwh, ' MWh, which its load, losses and UFE do not add up to'
    ) as problem
from {{ ref('rpt_run_changes') }}
where
    aml_change_mwh is distinct from
    load_change_mwh + distribution_loss_change_mwh + transmission_loss_change_mwh + ufe_change_mwh
