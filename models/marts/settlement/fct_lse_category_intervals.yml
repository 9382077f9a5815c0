version: 2

models:
  - name: fct_lse_category_intervals
    description: |
      Each LSE's load and UFE in each zone, UFE category and interval.

      {{ doc("page_fct_lse_category_intervals") }}
    config:
      meta: &meta
        grain: [operating_day, interval_number, lse, ufe_zone, ufe_category]
        protocol: ["11.4.6.4(1)"]
        rulings: [R23, R24, R25, R38]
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
      - name: ufe_zone
        data_type: string
        description: '{{ doc("ufe_zone") }}'
      - name: ufe_category
        data_type: string
        description: '{{ doc("ufe_category") }}'
      - name: nlal_mwh
        data_type: decimal(18,9)
        description: '{{ doc("nlal_mwh") }}'
      - name: positive_nlal_mwh
        data_type: decimal(18,9)
        description: '{{ doc("positive_nlal_mwh") }}'
      - name: ufe_mwh
        data_type: decimal(18,9)
        description: '{{ doc("ufe_mwh") }}'
      - name: zone_weighted_mwh
        data_type: decimal(18,9)
        description: '{{ doc("zone_weighted_mwh") }}'
      - name: share_divisor_mwh
        data_type: decimal(18,9)
        description: '{{ doc("share_divisor_mwh") }}'
      - name: ercot_ufe_mwh
        data_type: decimal(18,9)
        description: '{{ doc("ercot_ufe_mwh") }}'
      - name: ercot_positive_nlal_mwh
        data_type: decimal(18,9)
        description: '{{ doc("ercot_positive_nlal_mwh") }}'

  - name: draft_fct_lse_category_intervals
    description: The SQL of `fct_lse_category_intervals`, and its rows before the audits.
    config:
      meta: *meta
    data_tests:
      - unique_key:
          name: fct_lse_category_intervals_key
          arguments:
            columns: [operating_day, interval_number, lse, ufe_zone, ufe_category]
    columns: *columns
