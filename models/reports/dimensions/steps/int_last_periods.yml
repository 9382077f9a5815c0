version: 2

models:
  - name: int_last_periods
    description: The last registration of the premises that have had several.
    config:
      meta:
        grain: [esi_id]
        rulings: [R2]
    columns:
      - name: start_date
        description: '{{ doc("start_date") }}'
      - name: stop_date
        description: '{{ doc("stop_date") }}'

unit_tests:
  - name: the_last_period_is_the_one_that_wins_the_last_span
    description: >
      Record 2 starts last, but only cuts March out of record 1, which resumes in April. Premise 2 has one period.
    model: int_last_periods
    given:
      - input: ref('int_service_spans')
        format: csv
        rows: |
          esi_id,start_date,stop_date,record_id,is_contested
          1,2024-01-01,2024-03-01,1,true
          1,2024-03-01,2024-04-01,2,true
          1,2024-04-01,,1,true
          2,2024-01-01,,3,false
    expect:
      format: csv
      rows: |
        esi_id,record_id,start_date,stop_date
        1,1,2024-04-01,
