version: 2

models:
  - name: int_lse_category_ufe
    description: Each LSE's UFE by zone and category.
    config:
      meta:
        grain: [operating_day, interval_number, ufe_zone, ufe_category, lse]
        protocol: ["11.4.6.4(1)"]
        rulings: [R23]

unit_tests:
  - name: lses_share_by_positive_load
    description: 2 x 6 / 10 and 2 x 4 / 10. The negative LSE gets none.
    model: int_lse_category_ufe
    given:
      - input: ref('int_lse_category_loads')
        format: csv
        rows: |
          operating_day,interval_number,ufe_zone,ufe_category,lse,nlal_mwh
          2024-07-10,1,U1,IDR,L1,6
          2024-07-10,1,U1,IDR,L2,4
          2024-07-10,1,U1,IDR,L3,-3
      - input: ref('int_category_ufe')
        format: csv
        rows: |
          operating_day,interval_number,ufe_zone,ufe_category,load_mwh,ufe_mwh
          2024-07-10,1,U1,IDR,10,2
    expect:
      format: csv
      rows: |
        lse,ufe_mwh
        L1,1.2
        L2,0.8
        L3,0
