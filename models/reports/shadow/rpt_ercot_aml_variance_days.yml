version: 2

models:
  - name: rpt_ercot_aml_variance_days
    description: |
      The outcome for each LSE, QSE and load zone, on each day and run type that ERCOT posted the LSE's AML for.

      {{ doc("page_rpt_ercot_aml_variance_days") }}
    config:
      meta:
        grain: [run_type, operating_day, lse, qse, settlement_point]
        kept: {part: comparisons, by: month}
    data_tests:
      - unique_key:
          name: rpt_ercot_aml_variance_days_key
          arguments:
            columns: [run_type, operating_day, lse, qse, settlement_point]
    columns:
      - name: run_id
        data_type: string
        description: Our latest run of the day with ERCOT's run type, if there is one.
      - name: run_type
        data_type: string
        description: '{{ doc("run_type") }}'
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
      - name: lse
        data_type: string
        description: '{{ doc("lse") }}'
      - name: qse
        data_type: string
        description: '{{ doc("qse") }}'
      - name: settlement_point
        data_type: string
        description: '{{ doc("settlement_point") }}'
      - name: status
        data_type: string
        description: "`agrees`, `differs`, `only_ours` or `only_ercot`; `no_run` if we have none of that type; `no_aml` if ours is `losses_only`."
      - name: aml_mwh
        data_type: decimal(18,9)
        description: Our AML, if the run has any there.
      - name: ercot_aml_mwh
        data_type: decimal(18,9)
        description: '{{ doc("ercot_posted_aml_mwh") }}'
      - name: variance_count
        data_type: bigint
        description: The rows in `rpt_ercot_aml_variance`. Null where nothing was compared.
      - name: variance_mwh
        data_type: decimal(18,9)
        description: Their sum, ours less ERCOT's.
      - name: variance_usd
        data_type: decimal(18,2)
        description: Their value. Null if any of them has no price.
      - name: ufe_source
        data_type: string
        description: '{{ doc("ufe_source") }}'
      - name: lse_name
        data_type: string
        description: '{{ doc("lse_name") }}'
      - name: qse_name
        data_type: string
        description: '{{ doc("qse_name") }}'
