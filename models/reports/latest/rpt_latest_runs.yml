version: 2

models:
  - name: rpt_latest_runs
    description: |
      The latest run of each day.

      {{ doc("page_rpt_latest_runs") }}
    config:
      meta:
        grain: [operating_day]
        rulings: [R35]
    data_tests:
      - unique_key:
          name: rpt_latest_runs_key
          arguments:
            columns: [operating_day]
    columns:
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
      - name: run_id
        data_type: string
        description: '{{ doc("run_id") }}'
      - name: run_type
        data_type: string
        description: '{{ doc("run_type") }}'
      - name: scope
        data_type: string
        description: '{{ doc("scope") }}'
      - name: as_of_utc
        data_type: timestamp
        description: '{{ doc("as_of_utc") }}'
