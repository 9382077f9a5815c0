version: 2

models:
  - name: int_category_ufe
    description: The UFE of each category.
    config:
      meta:
        grain: [operating_day, interval_number, ufe_zone, ufe_category]
        protocol: ["11.4.6.3(1)"]
        rulings: [R23]
    columns:
      - name: load_mwh
        description: The category's load with losses, from the LSEs whose load in it is positive.
      - name: zone_weighted_mwh
        description: '{{ doc("zone_weighted_mwh") }}'
      - name: ufe_mwh
        description: '{{ doc("ufe_mwh") }}'

unit_tests:
  - name: ufe_is_shared_by_weighted_load
    description: >
      U1's weighted load is 10 + 0.5 x 40 + 0.1 x 100 + 0 = 40, so -8 is shared 1 to 2 to 1. U2 has no weighted
      load.
    model: int_category_ufe
    given:
      - input: ref('int_zone_ufe')
        format: csv
        rows: |
          operating_day,interval_number,ufe_zone,ufe_mwh
          2024-07-10,1,U1,-8
          2024-07-10,1,U2,5
      - input: ref('int_ufe_weights')
        format: csv
        rows: |
          operating_day,ufe_category,weight
          2024-07-10,PR,1
          2024-07-10,IDR,0.5
          2024-07-10,TR,0.1
          2024-07-10,TNOIE,0
      - input: ref('int_category_loads')
        format: csv
        rows: |
          operating_day,interval_number,ufe_zone,ufe_category,load_mwh
          2024-07-10,1,U1,PR,10
          2024-07-10,1,U1,IDR,40
          2024-07-10,1,U1,TR,100
          2024-07-10,1,U1,TNOIE,70
          2024-07-10,1,U2,TNOIE,30
    expect:
      format: csv
      rows: |
        ufe_zone,ufe_category,load_mwh,ufe_mwh
        U1,PR,10,-2
        U1,IDR,40,-4
        U1,TR,100,-2
        U1,TNOIE,70,0
        U2,PR,0,0
        U2,IDR,0,0
        U2,TR,0,0
        U2,TNOIE,30,0
