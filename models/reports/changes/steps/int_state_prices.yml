version: 2

models:
  - name: int_state_prices
    description: The prices of each state of a day.
    config:
      meta:
        grain: [operating_day, state_number, interval_number, settlement_point]
        rulings: [R39, R40]
    columns:
      - name: interval_number
        description: '{{ doc("interval_number") }}'
      - name: settlement_point
        description: '{{ doc("settlement_point") }}'
      - name: price_usd_per_mwh
        description: '{{ doc("price_usd_per_mwh") }}'
      - name: is_plain_price
        description: '{{ doc("is_plain_price") }}'

unit_tests:
  - name: a_state_with_no_price_takes_the_next
    description: >
      The plain price of 20 arrives in the second state, and the weighted 30 replaces it in the third.
    model: int_state_prices
    given:
      - input: ref('int_cost_events')
        format: csv
        rows: |
          operating_day,state_number,table_name,received_at,file_id
          2024-07-10,1,,,
          2024-07-10,2,prices,2024-07-13,1
          2024-07-10,3,prices,2024-07-14,2
      - input: ref('int_cost_states')
        format: csv
        rows: |
          operating_day,state_number
          2024-07-10,1
          2024-07-10,2
          2024-07-10,3
      - input: source('inputs', 'prices')
        format: csv
        rows: |
          operating_day,settlement_point,point_type,int001,received_at,file_id,record_id,is_deleted
          2024-07-10,LZ_NORTH,LZ,20,2024-07-13,1,1,false
          2024-07-10,LZ_NORTH,LZEW,30,2024-07-14,2,2,false
    expect:
      format: csv
      rows: |
        state_number,price_usd_per_mwh,is_plain_price
        1,20,true
        2,20,true
        3,30,false
