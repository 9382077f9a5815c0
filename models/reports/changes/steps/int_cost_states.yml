version: 2

models:
  - name: int_cost_states
    description: The run and the fee rate of each state of a day.
    config:
      meta:
        grain: [operating_day, state_number]
        rulings: [R40]
    columns:
      - name: changed_at_utc
        description: '{{ doc("changed_at_utc") }}'
      - name: fee_usd_per_mwh
        description: '{{ doc("fee_usd_per_mwh") }}'

unit_tests:
  - name: a_state_keeps_its_run_and_has_the_rate_known_then
    description: >
      The first state has no rate yet, so it takes the 0.5 that came next. The third corrects that to 0.6, and the
      fourth is a new run.
    model: int_cost_states
    given:
      - input: ref('int_cost_events')
        format: csv
        rows: |
          operating_day,state_number,day_rank,table_name,received_at,file_id
          2024-07-10,1,1,,,
          2024-07-10,2,,admin_fee_rates,2024-07-13,1
          2024-07-10,3,,admin_fee_rates,2024-07-14,2
          2024-07-10,4,2,,,
      - input: source('inputs', 'admin_fee_rates')
        format: csv
        rows: |
          start_date,fee_usd_per_mwh,received_at,file_id,record_id,is_deleted
          2024-01-01,0.5,2024-07-13,1,1,false
          2024-01-01,0.6,2024-07-14,2,2,false
      - input: ref('int_run_days')
        format: csv
        rows: |
          operating_day,day_rank,run_id
          2024-07-10,1,accrual
          2024-07-10,2,initial
    expect:
      format: csv
      rows: |
        state_number,run_id,fee_usd_per_mwh
        1,accrual,0.5
        2,accrual,0.5
        3,accrual,0.6
        4,initial,0.6
