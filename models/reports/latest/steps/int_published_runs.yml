version: 2

models:
  - name: int_published_runs
    description: The published runs in order, and which of them count.
    config:
      meta:
        grain: [run_id]
        rulings: [R35]
    columns:
      - name: retired_at
        description: When the run was retired, in UTC. Null if it was not.
      - name: run_order
        description: The run's place in the order of as-of times, and then of publishing.
      - name: is_counted
        description: Whether the reports take the run into account.

unit_tests:
  - name: the_latest_run_has_the_latest_as_of_time_and_then_was_published_last
    description: >
      b and a share an as-of time, and c is older though published last. The draft and the retired run would
      otherwise be the latest.
    model: int_published_runs
    overrides:
      vars: {as_of_utc: "2024-12-01 00:00:00"}
    given:
      - input: source('published', 'dim_runs')
        format: csv
        rows: |
          run_id,run_number,from_day,to_day,as_of_utc,is_draft,published_at_utc
          b,1,2024-07-10,2024-07-10,2024-09-03 00:00:00,,2024-10-01 00:00:00
          a,2,2024-07-10,2024-07-10,2024-09-03 00:00:00,false,2024-10-01 00:00:00
          c,3,2024-07-10,2024-07-11,2024-07-16 00:00:00,false,2024-10-01 00:00:00
          after_the_report,4,2024-07-10,2024-07-11,2025-01-06 00:00:00,false,2024-10-01 00:00:00
          draft,5,2024-07-10,2024-07-11,2024-10-01 00:00:00,true,2024-10-01 00:00:00
          retired,6,2024-07-10,2024-07-11,2024-10-01 00:00:00,false,2024-10-01 00:00:00
      - input: source('ledger', 'retirements')
        format: csv
        rows: |
          run_id,run_number,retired_at
          retired,6,2024-10-02 00:00:00
          a,2,2024-09-30 00:00:00
    expect:
      format: csv
      rows: |
        run_id,run_order,is_counted
        c,1,true
        b,2,true
        a,3,true
        draft,4,false
        retired,5,false
        after_the_report,6,false
