version: 2

models:
  - name: int_market_prices
    description: The price at which UFE and losses are valued.
    config:
      meta:
        grain: [operating_day, interval_number]
        protocol: ["11.6.2(1)(b)"]
        rulings: [R36]
    columns:
      - name: price_usd_per_mwh
        description: '{{ doc("price_usd_per_mwh") }}'

unit_tests:
  - name: the_price_is_weighted_by_load_and_needs_every_loaded_zone
    description: >
      (30 x 20 + 10 x 60) / 40 = 30. The DC tie and the zone with no load need no price. In the second interval WEST
      has load and no price. The third has no AML: (10 x 20 + 30 x 60) / 40 = 50.
    model: int_market_prices
    given:
      - input: ref('fct_latest_settlement_point_intervals')
        format: csv
        rows: |
          operating_day,interval_number,settlement_point,is_dc_tie,aml_mwh,nlal_mwh
          2024-07-10,1,NORTH,false,30,1
          2024-07-10,1,WEST,false,10,1
          2024-07-10,1,SOUTH,false,0,1
          2024-07-10,1,DC_E,true,5,1
          2024-07-10,2,NORTH,false,30,1
          2024-07-10,2,WEST,false,10,1
          2024-07-10,3,NORTH,false,,10
          2024-07-10,3,WEST,false,,30
      - input: ref('stg_prices')
        format: csv
        rows: |
          operating_day,interval_number,settlement_point,price_usd_per_mwh
          2024-07-10,1,NORTH,20
          2024-07-10,1,WEST,60
          2024-07-10,2,NORTH,20
          2024-07-10,3,NORTH,20
          2024-07-10,3,WEST,60
    expect:
      format: csv
      rows: |
        interval_number,price_usd_per_mwh
        1,30
        2,
        3,50
