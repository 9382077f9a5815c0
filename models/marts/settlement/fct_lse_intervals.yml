version: 2

models:
  - name: fct_lse_intervals
    description: |
      Each LSE's settled load in each interval.

      {{ doc("page_fct_lse_intervals") }}
    config:
      meta: &meta
        grain: [operating_day, interval_number, lse]
        protocol: ["11.5.1.1(1)(a)"]
        rulings: [R24, R25]
        audience: [lse, qse_of_lse]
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
      - name: lse
        data_type: string
        description: '{{ doc("lse") }}'
      - name: ufe_mwh
        data_type: decimal(18,9)
        description: '{{ doc("ufe_mwh") }}'
      - name: aml_mwh
        data_type: decimal(18,9)
        description: '{{ doc("aml_mwh") }}'
      - name: load_ratio_share
        data_type: double
        description: '{{ doc("load_ratio_share") }}'

  - name: draft_fct_lse_intervals
    description: The SQL of `fct_lse_intervals`, and its rows before the audits.
    config:
      meta: *meta
    data_tests:
      - unique_key:
          name: fct_lse_intervals_key
          arguments:
            columns: [operating_day, interval_number, lse]
    columns: *columns
