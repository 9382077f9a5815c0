version: 2

models:
  - name: fct_latest_tdsp_intervals
    description: |
      Each TDSP's load at each day's latest run.

      {{ doc("page_fct_latest_tdsp_intervals") }}
    config:
      meta:
        grain: [operating_day, interval_number, tdsp]
        protocol: ["11.5.1.2(1)", "11.5.1.2(2)"]
        rulings: [R35]
        kept: {part: runs, by: month}
    data_tests:
      - unique_key:
          name: fct_latest_tdsp_intervals_key
          arguments:
            columns: [operating_day, interval_number, tdsp]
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
      - name: interval_key
        data_type: bigint
        description: '{{ doc("interval_key") }}'
