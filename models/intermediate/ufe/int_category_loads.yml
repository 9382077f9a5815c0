version: 2

models:
  - name: int_category_loads
    description: The load of each UFE category.
    config:
      meta:
        grain: [operating_day, interval_number, ufe_zone, ufe_category]
        protocol: ["11.4.6.3(1)"]
        rulings: [R23, R25]
    columns:
      - name: load_mwh
        description: The category's load with losses, from the LSEs whose load in it is positive.
      - name: ufe_category
        description: '{{ doc("ufe_category") }}'

unit_tests:
  - name: a_negative_lse_adds_nothing_to_its_category
    description: 6 + 4 + 0.
    model: int_category_loads
    overrides:
      vars: {scope: market}
    given:
      - input: ref('int_lse_category_loads')
        format: csv
        rows: |
          ufe_category,lse,nlal_mwh
          IDR,L1,6
          IDR,L2,4
          IDR,L3,-3
      - input: ref('stg_market_totals')
        format: csv
        rows: |
          determinant,total_mwh
          load_idr,500
          load_tnoie,80
          aml,900
    expect:
      format: csv
      rows: |
        ufe_category,load_mwh
        IDR,10

  - name: a_participant_takes_the_posted_category_loads
    description: Its own load is part of them already.
    model: int_category_loads
    overrides:
      vars: {scope: participant}
    given:
      - input: ref('int_lse_category_loads')
        format: csv
        rows: |
          ufe_category,lse,nlal_mwh
          IDR,L1,6
          IDR,L2,4
          IDR,L3,-3
      - input: ref('stg_market_totals')
        format: csv
        rows: |
          determinant,total_mwh
          load_idr,500
          load_tnoie,80
          aml,900
    expect:
      format: csv
      rows: |
        ufe_category,load_mwh
        IDR,500
        TNOIE,80
