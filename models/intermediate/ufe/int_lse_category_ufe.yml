version: 2

models:
  - name: int_lse_category_ufe
    description: Each LSE's UFE by zone and category.
    config:
      meta:
        grain: [operating_day, interval_number, ufe_zone, ufe_category, lse]
        protocol: ["11.4.6.4(1)"]
        rulings: [R23, R38]
    columns:
      - name: ufe_mwh
        description: '{{ doc("ufe_mwh") }}'

unit_tests:
  - name: lses_share_by_positive_load
    description: 2 x 6 / 10 and 2 x 4 / 10. The negative LSE gets none.
    model: int_lse_category_ufe
    overrides:
      vars: {scope: market}
    given:
      - input: ref('int_ercot_ufe_rates')
        rows: []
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

  - name: an_lse_bears_ercots_rate_on_its_positive_load
    description: 0.4 / 8 x 10 = 0.5. With no load, no rate is needed. With load and no rate, UFE is unknown.
    model: int_lse_category_ufe
    overrides:
      vars: {scope: participant, ufe_source: ercot_segments}
    given:
      - input: ref('int_lse_category_loads')
        format: csv
        rows: |
          operating_day,interval_number,ufe_zone,ufe_category,lse,nlal_mwh,positive_nlal_mwh
          2024-07-10,1,U1,IDR,L1,7,10
          2024-07-10,1,U1,PR,L1,0,0
          2024-07-10,1,U1,TR,L1,3,3
      - input: ref('int_category_ufe')
        rows: []
      - input: ref('int_ercot_ufe_rates')
        format: csv
        rows: |
          operating_day,interval_number,ufe_zone,ufe_category,lse,ercot_ufe_mwh,ercot_positive_nlal_mwh
          2024-07-10,1,U1,IDR,L1,0.4,8
          2024-07-10,1,U1,TR,L1,0,0
    expect:
      format: csv
      rows: |
        ufe_category,ufe_mwh
        IDR,0.5
        PR,0
        TR,
