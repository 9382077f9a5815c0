-- In a package, every mart waits for this model, and it waits for all that an audit reads. `dbt build` skips a
-- model if an audit upstream of it fails, so one failed audit leaves all of the marts as they were.
-- `make generated` writes this file, from the inputs and drafts that there are.
-- One row.

{{ config(enabled=is_package()) }}
{% do check_unlinked_tables() %}

{% for name in own_table_names() if name in [
    'admin_fee_rates', 'customers', 'dc_tie_schedules', 'dlf_coefficients', 'dlf_reviews', 'eps_accumulators',
    'eps_compensation', 'eps_edits', 'eps_meters', 'eps_opt_outs', 'eps_owners', 'eps_points', 'eps_readings',
    'eps_retrievals', 'eps_scada', 'eps_sites', 'eps_split_signals', 'ercot_aml', 'ercot_determinants',
    'ercot_proxy_days', 'ercot_run_types', 'ercot_segments', 'ercot_settlement_points', 'extract_counts',
    'extract_cuts', 'extract_esi_ids', 'extract_output_cuts', 'extract_output_headers', 'extract_reads',
    'extract_services', 'extract_settlement_points', 'extract_stations', 'generation', 'holidays',
    'interval_usage', 'load_flow_cases', 'load_profiles', 'lse_qse', 'market_totals', 'meter_reads',
    'participant_names', 'posted_dlf', 'posted_tlf', 'price_corrections', 'price_pieces', 'prices',
    'protocol_revisions', 'service_history', 'statement_dates', 'system_load', 'tdsp_duns', 'temperatures',
    'tlf_base_cases', 'ufe_weights'
] %}
    -- depends_on: {{ ref('own_' ~ name) }}
{% endfor %}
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
