version: 2

models:
  - name: int_cost_events
    description: The runs, prices and fee rates that made each state of a day.
    config:
      meta:
        grain: [operating_day, state_number, day_rank, table_name, received_at, file_id]
        rulings: [R40]
    columns:
      - name: state_number
        description: '{{ doc("state_number") }}'
      - name: changed_at_utc
        description: '{{ doc("changed_at_utc") }}'
      - name: table_name
        description: The input that arrived. Null for a run.
      - name: received_at
        description: '{{ doc("received_at") }}'
      - name: file_id
        description: '{{ doc("file_id") }}'
      - name: day_rank
        description: The run's place among those of its day. Null for an arrival.

unit_tests:
  - name: a_day_changes_with_each_run_that_stood_and_each_later_arrival
    description: >
      File 1 and the rate were there for the first run. File 2 is dated back, but was loaded after that run was
      published. File 3 came between the runs, and file 4 after the report's time. The third run never stood, and the
      rate of August is none of this day's. The fourth settles the day, as of a time before the second.
      The 11th has had only one state.
    model: int_cost_events
    overrides:
      vars: {from_day: "2024-07-10", to_day: "2024-07-11", as_of_utc: "2025-01-01"}
    given:
      - input: ref('int_run_days')
        format: csv
        rows: |
          operating_day,day_rank,as_of_utc,published_at_utc,has_been_latest
          2024-07-10,1,2024-07-12,2024-07-12 06:00:00,true
          2024-07-10,2,2024-07-15,2024-07-15 06:00:00,true
          2024-07-10,3,2024-07-16,2024-07-16 06:00:00,false
          2024-07-10,4,2024-07-14,2024-07-17 06:00:00,true
          2024-07-11,1,2024-07-12,2024-07-12 06:00:00,true
      - input: source('inputs', 'prices')
        format: csv
        rows: |
          operating_day,received_at,file_id
          2024-07-10,2024-07-11,1
          2024-07-11,2024-07-11,1
          2024-07-10,2024-07-11,2
          2024-07-10,2024-07-13,3
          2024-07-10,2025-02-01,4
      - input: source('inputs', 'admin_fee_rates')
        format: csv
        rows: |
          start_date,received_at,file_id
          2024-01-01,2024-01-01,5
          2024-08-01,2024-07-20,6
      - input: source('ledger', 'files')
        format: csv
        rows: |
          file_id,table_name,loaded_at
          1,prices,2024-07-11
          2,prices,2024-07-20
          3,prices,2024-07-20
          5,admin_fee_rates,2024-01-01
    expect:
      format: csv
      rows: |
        operating_day,state_number,changed_at_utc,day_rank,file_id
        2024-07-10,1,2024-07-12,,1
        2024-07-10,1,2024-07-12,,5
        2024-07-10,1,2024-07-12,1,
        2024-07-10,2,2024-07-12,,2
        2024-07-10,3,2024-07-13,,3
        2024-07-10,4,2024-07-15,2,
        2024-07-10,5,2024-07-15,4,
