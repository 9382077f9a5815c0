version: 2

models:
  - name: fct_latest_qse_settlement_point_intervals
    description: |
      The rows of `fct_qse_settlement_point_intervals` from each day's latest run.

      {{ doc("page_fct_latest_qse_settlement_point_intervals") }}
    config:
      meta:
        grain: [operating_day, interval_number, qse, settlement_point]
        rulings: [R35]
        kept: {part: comparisons, by: month}
    data_tests:
      - unique_key:
          name: fct_latest_qse_settlement_point_intervals_key
          arguments:
            columns: [operating_day, interval_number, qse, settlement_point]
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
      - name: qse
        data_type: string
        description: '{{ doc("qse") }}'
      - name: settlement_point
        data_type: string
        description: '{{ doc("settlement_point") }}'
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
      - name: interval_key
        data_type: bigint
        description: '{{ doc("interval_key") }}'
