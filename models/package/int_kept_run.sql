-- In a package, this model waits for every mart. Its hooks then copy the inputs for the reports, and keep the run
-- if the build has a `run_id`.
-- `make generated` writes this file, from the marts that there are.
-- One row.

{{ config(enabled=has_own_tables(), post_hook=['{{ copy_checked_inputs() }}', '{{ keep_run() }}']) }}

-- depends_on: {{ ref('dim_run_audits') }}
-- depends_on: {{ ref('dim_run_files') }}
-- depends_on: {{ ref('dim_runs') }}
-- depends_on: {{ ref('fct_analysis_zone_intervals') }}
-- depends_on: {{ ref('fct_eps_esi_id_intervals') }}
-- depends_on: {{ ref('fct_eps_point_intervals') }}
-- depends_on: {{ ref('fct_eps_resource_intervals') }}
-- depends_on: {{ ref('fct_eps_validations') }}
-- depends_on: {{ ref('fct_esi_id_days') }}
-- depends_on: {{ ref('fct_esi_id_estimates') }}
-- depends_on: {{ ref('fct_load_segment_intervals') }}
-- depends_on: {{ ref('fct_loss_factor_intervals') }}
-- depends_on: {{ ref('fct_lse_category_intervals') }}
-- depends_on: {{ ref('fct_lse_intervals') }}
-- depends_on: {{ ref('fct_market_intervals') }}
-- depends_on: {{ ref('fct_qse_intervals') }}
-- depends_on: {{ ref('fct_qse_settlement_point_intervals') }}
-- depends_on: {{ ref('fct_resource_intervals') }}
-- depends_on: {{ ref('fct_settlement_point_intervals') }}
-- depends_on: {{ ref('fct_site_intervals') }}
-- depends_on: {{ ref('fct_storage_load_intervals') }}
-- depends_on: {{ ref('fct_tdsp_intervals') }}
-- depends_on: {{ ref('fct_ufe_category_intervals') }}
-- depends_on: {{ ref('fct_ufe_intervals') }}
-- depends_on: {{ ref('rpt_esi_id_counts') }}
-- depends_on: {{ ref('rpt_exceptions') }}
-- depends_on: {{ ref('rpt_proxy_day_candidates') }}
-- depends_on: {{ ref('rpt_proxy_days') }}
-- depends_on: {{ ref('rpt_true_up_readiness') }}

select {{ run_id() }} as run_id
