version: 2

models:
  - name: fct_tdsp_intervals
    description: |
      Each TDSP's load in each interval, at the four stages.

      {{ doc("page_fct_tdsp_intervals") }}
    config:
      meta: &meta
        grain: [operating_day, interval_number, tdsp]
        protocol: ["11.5.1.2(1)", "11.5.1.2(2)"]
        rulings: [R21]
        audience: [tdsp, public_from_nprr1239]
        posted_if: market_run
    data_tests: [unique_grain]
    columns: &columns
      - name: run_id
        data_type: string
        description: '{{ doc("run_id") }}'
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
      - name: interval_number
        data_type: int
        description: '{{ doc("interval_number") }}'
      - name: interval_start_utc
        data_type: timestamp
        description: '{{ doc("interval_start_utc") }}'
      - name: tdsp
        data_type: string
        description: '{{ doc("tdsp") }}'
      - name: load_mwh
        data_type: decimal(18,9)
        description: '{{ doc("load_mwh") }}'
      - name: ndlal_mwh
        data_type: decimal(18,9)
        description: '{{ doc("ndlal_mwh") }}'
      - name: nlal_mwh
        data_type: decimal(18,9)
        description: '{{ doc("nlal_mwh") }}'
      - name: ufe_mwh
        data_type: decimal(18,9)
        description: '{{ doc("ufe_mwh") }}'
      - name: aml_mwh
        data_type: decimal(18,9)
        description: '{{ doc("aml_mwh") }}'
      - name: aml_less_exports_mwh
        data_type: decimal(18,9)
        description: '{{ doc("aml_less_exports_mwh") }}'

  - name: draft_fct_tdsp_intervals
    description: The SQL of `fct_tdsp_intervals`, and its rows before the audits.
    config:
      meta: *meta
    data_tests:
      - unique_key:
          name: fct_tdsp_intervals_key
          arguments:
            columns: [operating_day, interval_number, tdsp]
    columns: *columns
