-- In a package, every mart waits for this model, and it waits for all that an audit reads. `dbt build` skips a
-- model if an audit upstream of it fails, so one failed audit leaves all of the marts as they were.
-- `make generated` writes this file, from the drafts that there are.
-- One row.

{{ config(enabled=is_package(), access='protected', contract={'enforced': false}, tags='step') }}

-- depends_on: {{ ref('draft_dim_run_audits') }}
-- depends_on: {{ ref('draft_dim_run_files') }}
-- depends_on: {{ ref('draft_dim_runs') }}
-- depends_on: {{ ref('draft_fct_analysis_zone_intervals') }}
-- depends_on: {{ ref('draft_fct_eps_esi_id_intervals') }}
-- depends_on: {{ ref('draft_fct_eps_point_intervals') }}
-- depends_on: {{ ref('draft_fct_eps_resource_intervals') }}
-- depends_on: {{ ref('draft_fct_eps_validations') }}
-- depends_on: {{ ref('draft_fct_esi_id_days') }}
-- depends_on: {{ ref('draft_fct_esi_id_estimates') }}
-- depends_on: {{ ref('draft_fct_load_segment_intervals') }}
-- depends_on: {{ ref('draft_fct_loss_factor_intervals') }}
-- depends_on: {{ ref('draft_fct_lse_category_intervals') }}
-- depends_on: {{ ref('draft_fct_lse_intervals') }}
-- depends_on: {{ ref('draft_fct_market_intervals') }}
-- depends_on: {{ ref('draft_fct_qse_intervals') }}
-- depends_on: {{ ref('draft_fct_qse_settlement_point_intervals') }}
-- depends_on: {{ ref('draft_fct_resource_intervals') }}
-- depends_on: {{ ref('draft_fct_settlement_point_intervals') }}
-- depends_on: {{ ref('draft_fct_site_intervals') }}
-- depends_on: {{ ref('draft_fct_storage_load_intervals') }}
-- depends_on: {{ ref('draft_fct_tdsp_intervals') }}
-- depends_on: {{ ref('draft_fct_ufe_category_intervals') }}
-- depends_on: {{ ref('draft_fct_ufe_intervals') }}
-- depends_on: {{ ref('draft_rpt_esi_id_counts') }}
-- depends_on: {{ ref('draft_rpt_exceptions') }}
-- depends_on: {{ ref('draft_rpt_proxy_day_candidates') }}
-- depends_on: {{ ref('draft_rpt_proxy_days') }}
-- depends_on: {{ ref('draft_rpt_true_up_readiness') }}

select {{ run_id() }} as run_id
