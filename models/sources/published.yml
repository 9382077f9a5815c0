# `make generated` writes this file, from the marts that there are.
version: 2

sources:
  - name: published
    schema: "{{ target.schema ~ '_' if target.schema != 'main' }}ercot_das_published"
    description: The marts of every published run. Each table has the columns of the mart that it is named after.
    tables:
      - name: dim_run_audits
      - name: dim_run_files
      - name: dim_runs
      - name: fct_analysis_zone_intervals
      - name: fct_eps_esi_id_intervals
      - name: fct_eps_point_intervals
      - name: fct_eps_resource_intervals
      - name: fct_eps_validations
      - name: fct_esi_id_days
      - name: fct_esi_id_estimates
      - name: fct_load_segment_intervals
      - name: fct_loss_factor_intervals
      - name: fct_lse_category_intervals
      - name: fct_lse_intervals
      - name: fct_market_intervals
      - name: fct_qse_intervals
      - name: fct_qse_settlement_point_intervals
      - name: fct_resource_intervals
      - name: fct_settlement_point_intervals
      - name: fct_site_intervals
      - name: fct_storage_load_intervals
      - name: fct_tdsp_intervals
      - name: fct_ufe_category_intervals
      - name: fct_ufe_intervals
      - name: rpt_esi_id_counts
      - name: rpt_exceptions
      - name: rpt_proxy_day_candidates
      - name: rpt_proxy_days
      - name: rpt_true_up_readiness
