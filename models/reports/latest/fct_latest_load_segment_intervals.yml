version: 2

models:
  - name: fct_latest_load_segment_intervals
    description: |
      The rows of `fct_load_segment_intervals` from each day's latest run.

      {{ doc("page_fct_latest_load_segment_intervals") }}
    config:
      meta:
        grain: [operating_day, interval_number, qse, lse, settlement_point, ufe_zone, profile_id, loss_code, tdsp, load_type, method]
        rulings: [R35]
        kept: {part: runs, by: day}
    data_tests:
      - unique_key:
          name: fct_latest_load_segment_intervals_key
          arguments:
            columns: [operating_day, interval_number, qse, lse, settlement_point, ufe_zone, profile_id, loss_code, tdsp, load_type, method]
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
      - name: lse
        data_type: string
        description: '{{ doc("lse") }}'
      - name: settlement_point
        data_type: string
        description: '{{ doc("settlement_point") }}'
      - name: ufe_zone
        data_type: string
        description: '{{ doc("ufe_zone") }}'
      - name: profile_id
        data_type: string
        description: '{{ doc("profile_id") }}'
      - name: loss_code
        data_type: string
        description: '{{ doc("loss_code") }}'
      - name: tdsp
        data_type: string
        description: '{{ doc("tdsp") }}'
      - name: load_type
        data_type: string
        description: '{{ doc("load_type") }}'
      - name: method
        data_type: string
        description: '{{ doc("method") }}'
      - name: ufe_category
        data_type: string
        description: '{{ doc("ufe_category") }}'
      - name: dlf
        data_type: double
        description: '{{ doc("dlf") }}'
      - name: tlf
        data_type: double
        description: '{{ doc("tlf") }}'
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
      - name: segment_key
        data_type: string
        description: '{{ doc("segment_key") }}'
