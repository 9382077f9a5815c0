version: 2

models:
  - name: int_service_overlaps
    description: The service periods that lose to an overlapping one.
    config:
      meta:
        grain: [operating_day, record_id]
        rulings: [R2]

unit_tests:
  - name: the_period_received_last_wins_then_the_later_start
    description: A's earlier period came later. B's came together. C's only touch.
    model: int_service_overlaps
    overrides:
      vars: {from_day: "2024-07-10", to_day: "2024-07-10"}
    given:
      - input: ref('stg_service_history')
        format: csv
        rows: |
          esi_id,start_date,stop_date,received_at,record_id
          A,2024-01-01,,2024-07-02,1
          A,2024-06-01,,2024-07-01,2
          B,2024-06-01,,2024-07-01,3
          B,2024-01-01,,2024-07-01,4
          C,2024-01-01,2024-07-10,2024-07-01,5
          C,2024-07-10,,2024-07-01,6
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day
          2024-07-10
    expect:
      format: csv
      rows: |
        esi_id,record_id
        A,2
        B,4
