version: 2

models:
  - name: int_zone_ufe
    description: The UFE of each zone.
    config:
      meta:
        grain: [operating_day, interval_number, ufe_zone]
        protocol: ["11.4.6(1)", "11.4.6.1(1)", "11.6.1(2)"]
        rulings: [R22, R25]
    columns:
      - name: generation_mwh
        description: '{{ doc("generation_mwh") }}'
      - name: nlal_mwh
        description: '{{ doc("nlal_mwh") }}'
      - name: ufe_mwh
        description: '{{ doc("ufe_mwh") }}'

unit_tests:
  - name: ufe_is_generation_less_load
    description: 102 - (70 + 35) = -3. All that a zone without load generates is UFE.
    model: int_zone_ufe
    overrides:
      vars: {scope: market}
    given:
      - input: ref('int_lse_category_loads')
        format: csv
        rows: |
          operating_day,interval_number,ufe_zone,nlal_mwh
          2024-07-10,1,U1,70
          2024-07-10,1,U1,35
      - input: ref('int_zone_generation')
        format: csv
        rows: |
          operating_day,interval_number,ufe_zone,generation_mwh
          2024-07-10,1,U1,102
          2024-07-10,1,U2,9
      - input: ref('stg_market_totals')
        format: csv
        rows: |
          operating_day,interval_number,ufe_zone,determinant,total_mwh
          2024-07-10,1,U1,ufe,12
          2024-07-10,1,U1,aml,900
    expect:
      format: csv
      rows: |
        ufe_zone,generation_mwh,nlal_mwh,ufe_mwh
        U1,102,105,-3
        U2,9,0,9

  - name: a_participant_takes_the_posted_ufe
    description: Its own load says nothing about the market's UFE.
    model: int_zone_ufe
    overrides:
      vars: {scope: participant}
    given:
      - input: ref('int_lse_category_loads')
        format: csv
        rows: |
          operating_day,interval_number,ufe_zone,nlal_mwh
          2024-07-10,1,U1,70
          2024-07-10,1,U1,35
      - input: ref('int_zone_generation')
        format: csv
        rows: |
          operating_day,interval_number,ufe_zone,generation_mwh
          2024-07-10,1,U1,102
          2024-07-10,1,U2,9
      - input: ref('stg_market_totals')
        format: csv
        rows: |
          operating_day,interval_number,ufe_zone,determinant,total_mwh
          2024-07-10,1,U1,ufe,12
          2024-07-10,1,U1,aml,900
    expect:
      format: csv
      rows: |
        ufe_zone,generation_mwh,nlal_mwh,ufe_mwh
        U1,,105,12
