version: 2

models:
  - name: stg_market_totals
    description: The latest market totals of the run's type, whenever they arrived.
    config:
      meta:
        grain: [operating_day, interval_number, ufe_zone, determinant]
        rulings: [R25]
    columns:
      - name: interval_number
        description: '{{ doc("interval_number") }}'
      - name: total_mwh
        description: '{{ doc("total_mwh") }}'

unit_tests:
  - name: totals_are_the_latest_of_the_run_type
    description: The second final total came after the as-of time and still counts.
    model: stg_market_totals
    overrides:
      vars: {from_day: "2024-07-10", to_day: "2024-07-10", as_of_utc: "2024-08-01 00:00:00", run_type: final, ufe_source: market_totals}
    given:
      - input: source('inputs', 'market_totals')
        format: csv
        rows: |
          operating_day,run_type,ufe_zone,determinant,received_at,is_deleted,record_id,int001
          2024-07-10,final,U1,ufe,2024-07-20,false,1,5
          2024-07-10,final,U1,ufe,2024-09-05,false,2,6
          2024-07-10,true_up,U1,ufe,2025-01-10,false,3,7
    expect:
      format: csv
      rows: |
        interval_number,total_mwh
        1,6
