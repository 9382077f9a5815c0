version: 2

models:
  - name: int_active_premises
    description: The premises that are settled on each day, with their registration.
    config:
      meta:
        grain: [operating_day, esi_id]
        protocol: ["11.2.2(3)(d)"]
        rulings: [R1, R2]

unit_tests:
  - name: only_a_winning_active_period_is_settled
    description: A switches LSE on the day, B is de-energized, and C's active period is outranked.
    model: int_active_premises
    given:
      - input: ref('stg_service_history')
        format: csv
        rows: |
          esi_id,start_date,stop_date,status,lse,record_id
          A,2024-01-01,2024-07-10,active,OLD,1
          A,2024-07-10,,active,NEW,2
          B,2024-01-01,,de_energized,OLD,3
          C,2024-01-01,,active,OLD,4
          C,2024-06-01,,inactive,OLD,5
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day
          2024-07-10
      - input: ref('int_service_overlaps')
        format: csv
        rows: |
          operating_day,record_id
          2024-07-10,4
    expect:
      format: csv
      rows: |
        esi_id,lse
        A,NEW
