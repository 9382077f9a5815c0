version: 2

models:
  - name: fct_latest_settlement_point_intervals
    description: |
      Each settlement point's load at each day's latest run.

      {{ doc("page_fct_latest_settlement_point_intervals") }}
    config:
      meta:
        grain: [operating_day, interval_number, settlement_point]
        protocol: ["11.5.1(1)"]
        rulings: [R35]
        kept: {part: runs, by: month}
    data_tests:
      - unique_key:
          name: fct_latest_settlement_point_intervals_key
          arguments:
            columns: [operating_day, interval_number, settlement_point]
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
      - name: settlement_point
        data_type: string
        description: '{{ doc("settlement_point") }}'
      - name: is_dc_tie
        data_type: boolean
        description: True for a DC tie, false for a load zone.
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
