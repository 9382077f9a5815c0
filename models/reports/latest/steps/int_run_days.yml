version: 2

models:
  - name: int_run_days
    description: The published runs of each day, in order.
    config:
      meta:
        grain: [operating_day, run_id]
        rulings: [R35]
    columns:
      - name: ufe_source
        description: '{{ doc("ufe_source") }}'
      - name: previous_run_id
        description: '{{ doc("previous_run_id") }}'
      - name: previous_run_type
        description: '{{ doc("previous_run_type") }}'
      - name: previous_scope
        description: '{{ doc("previous_scope") }}'
      - name: run_id_before
        description: The day's run just before this one, of any scope.
      - name: is_latest
        description: Whether this is the day's latest run.
      - name: is_latest_of_type
        description: '{{ doc("is_latest_of_type") }}'

unit_tests:
  - name: the_latest_run_has_the_latest_as_of_time_and_then_was_published_last
    description: >
      On the 10th, b and a share an as-of time, and c is older though published last. Only c has the 11th.
      The draft and the retired run would otherwise be the latest of both days.
    model: int_run_days
    overrides:
      vars: {as_of_utc: "2024-12-01 00:00:00"}
    given:
      - input: source('published', 'dim_runs')
        format: csv
        rows: |
          run_id,run_number,from_day,to_day,as_of_utc,is_draft
          b,1,2024-07-10,2024-07-10,2024-09-03 00:00:00,
          a,2,2024-07-10,2024-07-10,2024-09-03 00:00:00,false
          c,3,2024-07-10,2024-07-11,2024-07-16 00:00:00,false
          after_the_report,4,2024-07-10,2024-07-11,2025-01-06 00:00:00,false
          draft,5,2024-07-10,2024-07-11,2024-10-01 00:00:00,true
          retired,6,2024-07-10,2024-07-11,2024-10-01 00:00:00,false
      - input: source('ledger', 'retirements')
        format: csv
        rows: |
          run_id,run_number,retired_at
          retired,6,2024-10-02 00:00:00
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day
          2024-07-10
          2024-07-11
    expect:
      format: csv
      rows: |
        operating_day,run_id,previous_run_id,is_latest
        2024-07-10,c,,false
        2024-07-10,b,c,false
        2024-07-10,a,b,true
        2024-07-11,c,,true

  - name: a_run_is_compared_with_the_last_of_its_scope
    description: Each run type is settled in two scopes. The first `participant` run has only the other scope before it.
    model: int_run_days
    given:
      - input: source('published', 'dim_runs')
        format: csv
        rows: |
          run_id,run_number,scope,from_day,to_day,as_of_utc
          initial_losses,1,losses_only,2024-07-10,2024-07-10,2024-07-16 00:00:00
          final_losses,2,losses_only,2024-07-10,2024-07-10,2024-09-03 00:00:00
          initial,3,participant,2024-07-10,2024-07-10,2024-07-16 00:00:00
          final,4,participant,2024-07-10,2024-07-10,2024-09-03 00:00:00
      - input: source('ledger', 'retirements')
        rows: []
      - input: ref('int_days')
        rows: [{operating_day: 2024-07-10}]
    expect:
      format: csv
      rows: |
        run_id,previous_run_id,previous_scope,run_id_before
        initial_losses,,,
        initial,initial_losses,losses_only,initial_losses
        final_losses,initial_losses,losses_only,initial
        final,initial,participant,final_losses
