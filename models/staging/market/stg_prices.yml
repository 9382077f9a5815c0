version: 2

models:
  - name: stg_prices
    description: Prices on the run's days, as of the run.
    config:
      meta:
        grain: [operating_day, interval_number, settlement_point]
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
  - name: a_zone_is_priced_by_its_weighted_name_unless_the_loader_has_ranked_it
    description: >
      LZ_NORTH has no type, so LZ_NORTH_EW stands for it. LZ_SOUTH has been ranked, with only interval 2 of these plain.
      LZ_WEST is plain throughout. WIND_EW is no load zone.
    model: stg_prices
    overrides:
      vars: {from_day: "2024-07-10", to_day: "2024-07-10", as_of_utc: "2025-01-01"}
    given:
      - input: source('inputs', 'prices')
        format: csv
        rows: |
          operating_day,settlement_point,point_type,plain_intervals,int001,int002,received_at,record_id,is_deleted
          2024-07-10,LZ_NORTH,,,20,20,2024-07-11,2,false
          2024-07-10,LZ_NORTH_EW,,,21,22,2024-07-11,1,false
          2024-07-10,LZ_SOUTH,RANKED,2 11,31,30,2024-07-11,3,false
          2024-07-10,LZ_SOUTH_EW,,,9,,2024-07-11,4,false
          2024-07-10,LZ_WEST,LZ,,40,,2024-07-11,5,false
          2024-07-10,WIND_EW,,,50,,2024-07-11,6,false
    expect:
      format: csv
      rows: |
        settlement_point,interval_number,price_usd_per_mwh,is_plain_price
        LZ_NORTH,1,21,false
        LZ_NORTH,2,22,false
        LZ_NORTH_EW,1,21,false
        LZ_NORTH_EW,2,22,false
        LZ_SOUTH,1,31,false
        LZ_SOUTH,2,30,true
        LZ_SOUTH_EW,1,9,false
        LZ_WEST,1,40,true
        WIND_EW,1,50,false
