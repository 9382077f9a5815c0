version: 2

exposures:
  - name: explain
    label: ercot-das explain
    type: application
    description: Prints the chain from an LSE's figure down to a premise's record, with the run's own numbers.
    owner: &owner {name: ercot-das}
    depends_on:
      - ref('dim_runs')
      - ref('dim_run_files')
      - ref('fct_eps_esi_id_intervals')
      - ref('fct_esi_id_days')
      - ref('fct_esi_id_estimates')
      - ref('fct_load_segment_intervals')
      - ref('fct_loss_factor_intervals')
      - ref('fct_lse_category_intervals')
      - ref('fct_lse_intervals')
      - ref('fct_market_intervals')
      - ref('fct_ufe_category_intervals')
      - ref('fct_ufe_intervals')

  - name: shadow_settlement
    label: Shadow settlement
    type: analysis
    description: A retailer compares its own figures with ERCOT's, and gathers the evidence for a variance.
    owner: *owner
    depends_on:
      - ref('fct_latest_esi_id_days')
      - ref('rpt_ercot_aml_variance')
      - ref('rpt_ercot_aml_variance_days')
      - ref('rpt_ercot_variance')
      - ref('rpt_ercot_variance_days')
      - ref('rpt_run_changes')

  - name: bi_tools
    label: BI tools
    type: dashboard
    description: Dashboards read each day's latest run from Parquet, also while a settlement is running.
    owner: *owner
    depends_on:
      - ref('dim_days')
      - ref('dim_intervals')
      - ref('dim_participants')
      - ref('dim_premises')
      - ref('dim_report_runs')
      - ref('dim_segments')
      - ref('fct_latest_load_segment_intervals')
      - ref('fct_latest_lse_intervals')
      - ref('fct_latest_ufe_category_intervals')
      - ref('fct_latest_ufe_intervals')
      - ref('rpt_latest_runs')

  - name: report_page
    label: reports/index.html
    type: dashboard
    description: The page of charts that `ercot-das report` writes.
    owner: *owner
    depends_on:
      - ref('dim_intervals')
      - ref('dim_segments')
      - ref('fct_load_cost_intervals')
      - ref('fct_latest_market_intervals')
      - ref('fct_latest_tdsp_intervals')
      - ref('fct_latest_ufe_category_intervals')
      - ref('rpt_annual_ufe')
      - ref('rpt_ercot_aml_variance_days')
      - ref('rpt_ercot_variance')
      - ref('rpt_ercot_variance_days')
      - ref('rpt_estimated_shares')
      - ref('rpt_exception_counts')
      - ref('rpt_latest_runs')
      - ref('rpt_cost_changes')
      - ref('rpt_variance_status')
      - ref('rpt_ercot_aml_variance')
      - ref('rpt_load_costs')
      - ref('rpt_segment_costs')
      - ref('dim_customer_premises')
      - ref('rpt_customer_months')
      - ref('rpt_premise_watch')
      - ref('rpt_watched_days')
      - ref('rpt_closes')
      - ref('rpt_journal')

  - name: workbook
    label: ercot-das export
    type: analysis
    description: An LSE's month-end, or a customer's cost, as an Excel workbook.
    owner: *owner
    depends_on:
      - ref('dim_intervals')
      - ref('dim_report_runs')
      - ref('dim_run_files')
      - ref('dim_customer_premises')
      - ref('fct_customer_cost_intervals')
      - ref('fct_customer_premise_days')
      - ref('rpt_customer_days')
      - ref('rpt_premise_watch')
      - ref('rpt_watched_days')
      - ref('fct_esi_id_days')
      - ref('fct_esi_id_estimates')
      - ref('fct_load_cost_intervals')
      - ref('rpt_ercot_aml_variance')
      - ref('rpt_ercot_aml_variance_days')
      - ref('rpt_ercot_variance')
      - ref('rpt_ercot_variance_days')
      - ref('rpt_exceptions')
      - ref('rpt_load_costs')
      - ref('rpt_cost_changes')
      - ref('rpt_variance_status')
