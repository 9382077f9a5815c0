version: 2

sources:
  - name: published
    schema: "{{ target.schema ~ '_' if target.schema != 'main' }}ercot_das_published"
    description: >
      The marts of every published run. Each table has the columns of the mart that it is named after,
      so a report needs only one more line here to read another mart.
    tables:
      - name: dim_runs
      - name: fct_esi_id_days
      - name: fct_eps_esi_id_intervals
      - name: fct_esi_id_estimates
      - name: fct_load_segment_intervals
      - name: fct_lse_intervals
      - name: fct_market_intervals
      - name: fct_qse_intervals
      - name: fct_resource_intervals
      - name: fct_settlement_point_intervals
      - name: fct_tdsp_intervals
      - name: fct_ufe_category_intervals
      - name: fct_ufe_intervals
      - name: rpt_esi_id_counts
      - name: rpt_exceptions
      - name: rpt_proxy_days
