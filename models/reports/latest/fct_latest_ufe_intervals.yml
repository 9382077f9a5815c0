version: 2

models:
  - name: fct_latest_ufe_intervals
    description: |
      The rows of `fct_ufe_intervals` from each day's latest run.

      {{ doc("page_fct_latest_ufe_intervals") }}
    config:
      meta:
        grain: [operating_day, interval_number, ufe_zone]
        rulings: [R35]
        kept: {part: runs, by: month}
    data_tests:
      - unique_key:
          name: fct_latest_ufe_intervals_key
          arguments:
            columns: [operating_day, interval_number, ufe_zone]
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
      - name: interval_key
        data_type: bigint
        description: '{{ doc("interval_key") }}'
