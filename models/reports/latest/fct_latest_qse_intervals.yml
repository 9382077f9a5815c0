version: 2

models:
  - name: fct_latest_qse_intervals
    description: |
      Each QSE's load at each day's latest run.

      {{ doc("page_fct_latest_qse_intervals") }}
    config:
      meta:
        grain: [operating_day, interval_number, qse]
        protocol: ["11.5.1(1)", "13.1.1(1)"]
        rulings: [R35]
        kept: {part: runs, by: month}
    data_tests:
      - unique_key:
          name: fct_latest_qse_intervals_key
          arguments:
            columns: [operating_day, interval_number, qse]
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
      - name: hour_number
        data_type: int
        description: '{{ doc("hour_position") }}'
      - name: qse
        data_type: string
        description: '{{ doc("qse") }}'
      - name: ufe_mwh
        data_type: decimal(18,9)
        description: '{{ doc("ufe_mwh") }}'
      - name: aml_mwh
        data_type: decimal(18,9)
        description: '{{ doc("aml_mwh") }}'
      - name: load_ratio_share
        data_type: double
        description: '{{ doc("load_ratio_share") }}'
      - name: hourly_load_ratio_share
        data_type: double
        description: '{{ doc("hourly_load_ratio_share") }}'
      - name: interval_key
        data_type: bigint
        description: '{{ doc("interval_key") }}'
