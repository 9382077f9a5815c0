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
      - name: day_rank
        description: The run's place among those of its day, from 1, with accruals first. The latest run has the highest.
      - name: has_been_latest
        description: Whether the day's cost ever rested on this run. An accrual that came after a settled run never counts.
      - name: is_latest
        description: Whether this is the day's latest run.
      - name: is_latest_of_type
        description: '{{ doc("is_latest_of_type") }}'

unit_tests:
  - name: a_days_latest_run_is_the_last_that_counts
    description: Only c has the 11th. The draft would otherwise be the latest of both days.
    model: int_run_days
    given:
      - input: ref('int_published_runs')
        format: csv
        rows: |
          run_id,from_day,to_day,run_order,is_counted
          b,2024-07-10,2024-07-10,2,true
          a,2024-07-10,2024-07-10,3,true
          c,2024-07-10,2024-07-11,1,true
          draft,2024-07-10,2024-07-11,4,false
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

  - name: an_accrual_never_displaces_a_settled_run
    description: The second accrual was made before the initial, though as of a later time. The third and the final's came after it.
    model: int_run_days
    given:
      - input: ref('int_published_runs')
        format: csv
        rows: |
          run_id,run_type,scope,from_day,to_day,run_number,run_order,is_counted
          first,initial,losses_only,2024-07-10,2024-07-10,1,1,true
          second,initial,losses_only,2024-07-10,2024-07-10,2,3,true
          initial,initial,participant,2024-07-10,2024-07-10,3,2,true
          third,initial,losses_only,2024-07-10,2024-07-10,4,4,true
          final_losses,final,losses_only,2024-07-10,2024-07-10,5,5,true
      - input: ref('int_days')
        rows: [{operating_day: 2024-07-10}]
    expect:
      format: csv
      rows: |
        run_id,day_rank,has_been_latest,is_latest,is_latest_of_type
        first,1,true,false,false
        second,2,true,false,false
        initial,5,true,true,true
        third,3,false,false,false
        final_losses,4,false,false,true

  - name: a_run_is_compared_with_the_last_of_its_scope
    description: Each run type is settled in two scopes. The first `participant` run has only the other scope before it.
    model: int_run_days
    given:
      - input: ref('int_published_runs')
        format: csv
        rows: |
          run_id,scope,from_day,to_day,run_order,is_counted
          initial_losses,losses_only,2024-07-10,2024-07-10,1,true
          final_losses,losses_only,2024-07-10,2024-07-10,3,true
          initial,participant,2024-07-10,2024-07-10,2,true
          final,participant,2024-07-10,2024-07-10,4,true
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
