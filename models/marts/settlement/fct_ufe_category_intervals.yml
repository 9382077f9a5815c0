version: 2

models:
  - name: fct_ufe_category_intervals
    description: |
      The four UFE categories of each zone in each interval. It has no rows in `losses_only` scope.

      {{ doc("page_fct_ufe_category_intervals") }}
    config:
      meta: &meta
        grain: [operating_day, interval_number, ufe_zone, ufe_category]
        protocol: ["11.4.6.2(1)", "11.4.6.3(1)"]
        rulings: [R23, R25]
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
      - name: ufe_zone
        data_type: string
        description: '{{ doc("ufe_zone") }}'
      - name: ufe_category
        data_type: string
        description: '{{ doc("ufe_category") }}'
      - name: weight
        data_type: double
        description: '{{ doc("weight") }}'
      - name: load_mwh
        data_type: decimal(18,9)
        description: The category's load with losses, counting only the LSEs whose load in it is positive.
      - name: ufe_mwh
        data_type: decimal(18,9)
        description: '{{ doc("ufe_mwh") }}'

  - name: draft_fct_ufe_category_intervals
    description: The SQL of `fct_ufe_category_intervals`, and its rows before the audits.
    config:
      meta: *meta
    data_tests:
      - unique_key:
          name: fct_ufe_category_intervals_key
          arguments:
            columns: [operating_day, interval_number, ufe_zone, ufe_category]
    columns: *columns
