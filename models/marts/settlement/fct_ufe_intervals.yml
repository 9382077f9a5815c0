version: 2

models:
  - name: fct_ufe_intervals
    description: |
      The balance of each UFE zone in each interval. It has no rows in `losses_only` scope.

      {{ doc("page_fct_ufe_intervals") }}
    config:
      meta: &meta
        grain: [operating_day, interval_number, ufe_zone]
        protocol: ["11.4.6.1(1)"]
        rulings: [R22, R23, R25]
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
      - name: generation_mwh
        data_type: decimal(18,9)
        description: '{{ doc("generation_mwh") }}'
      - name: nlal_mwh
        data_type: decimal(18,9)
        description: The zone's load with losses. In `participant` scope, the participant's own.
      - name: ufe_mwh
        data_type: decimal(18,9)
        description: '{{ doc("ufe_mwh") }}'
      - name: unallocated_mwh
        data_type: decimal(18,9)
        description: The UFE that no load bears, because the zone's weighted load is 0.

  - name: draft_fct_ufe_intervals
    description: The SQL of `fct_ufe_intervals`, and its rows before the audits.
    config:
      meta: *meta
    data_tests:
      - unique_key:
          name: fct_ufe_intervals_key
          arguments:
            columns: [operating_day, interval_number, ufe_zone]
    columns: *columns

unit_tests:
  - name: ufe_stays_unallocated_without_weighted_load
    description: U2 has only load of weight 0.
    model: draft_fct_ufe_intervals
    given:
      - input: ref('int_zone_ufe')
        format: csv
        rows: |
          operating_day,interval_number,ufe_zone,ufe_mwh
          2024-07-10,1,U1,-8
          2024-07-10,1,U2,5
      - input: ref('int_category_ufe')
        format: csv
        rows: |
          operating_day,interval_number,ufe_zone,zone_weighted_mwh
          2024-07-10,1,U1,40
          2024-07-10,1,U2,0
      - input: ref('int_intervals')
        format: csv
        rows: |
          operating_day,interval_number
          2024-07-10,1
    expect:
      format: csv
      rows: |
        ufe_zone,ufe_mwh,unallocated_mwh
        U1,-8,0
        U2,5,5
