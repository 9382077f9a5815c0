version: 2

models:
  - name: fct_market_intervals
    description: |
      The whole market in each interval. In `participant` scope only UFE and AML are filled, from ERCOT's totals. It
      has no rows in `losses_only` scope.

      {{ doc("page_fct_market_intervals") }}
    config:
      meta: &meta
        grain: [operating_day, interval_number]
        protocol: ["11.5.2.2(1)", "11.5.2.2(2)"]
        rulings: [R22, R25]
        audience: [public_from_nprr1239]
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
      - name: output_mwh
        data_type: decimal(18,9)
        description: '{{ doc("output_mwh") }}'
      - name: import_mwh
        data_type: decimal(18,9)
        description: '{{ doc("import_mwh") }}'
      - name: wsl_mwh
        data_type: decimal(18,9)
        description: '{{ doc("zone_wsl_mwh") }}'
      - name: colocated_mwh
        data_type: decimal(18,9)
        description: '{{ doc("zone_colocated_mwh") }}'
      - name: generation_mwh
        data_type: decimal(18,9)
        description: '{{ doc("generation_mwh") }}'
      - name: load_mwh
        data_type: decimal(18,9)
        description: '{{ doc("load_mwh") }}'
      - name: estimated_mwh
        data_type: decimal(18,9)
        description: '{{ doc("estimated_part_mwh") }}'
      - name: export_mwh
        data_type: decimal(18,9)
        description: The part of `load_mwh` that left ERCOT over a DC tie or as a block load transfer.
      - name: ufe_mwh
        data_type: decimal(18,9)
        description: '{{ doc("ufe_mwh") }}'
      - name: aml_mwh
        data_type: decimal(18,9)
        description: '{{ doc("aml_mwh") }}'

  - name: draft_fct_market_intervals
    description: The SQL of `fct_market_intervals`, and its rows before the audits.
    config:
      meta: *meta
    data_tests:
      - unique_key:
          name: fct_market_intervals_key
          arguments:
            columns: [operating_day, interval_number]
    columns: *columns
