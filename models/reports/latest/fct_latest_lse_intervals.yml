version: 2

models:
  - name: fct_latest_lse_intervals
    description: |
      The rows of `fct_lse_intervals` from each day's latest run.

      {{ doc("page_fct_latest_lse_intervals") }}
    config:
      meta:
        grain: [operating_day, interval_number, lse]
        rulings: [R35]
        kept: {part: runs, by: month}
    data_tests:
      - unique_key:
          name: fct_latest_lse_intervals_key
          arguments:
            columns: [operating_day, interval_number, lse]
    columns:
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
      - name: interval_key
        data_type: bigint
        description: '{{ doc("interval_key") }}'
