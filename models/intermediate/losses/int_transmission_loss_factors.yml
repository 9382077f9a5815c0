version: 2

models:
  - name: int_transmission_loss_factors
    description: The ERCOT-wide TLF, computed and posted, on both bases.
    config:
      meta:
        grain: [operating_day, interval_number, basis]
        protocol: ["13.2.1(1)", "13.2.2(1)", "13.2.2(2)", "13.2.2(3)", "13.2.3"]
        rulings: [R17, R18]
    columns:
      - name: computed_tlf
        description: '{{ doc("computed_tlf") }}'
      - name: posted_tlf
        description: '{{ doc("posted_tlf") }}'
      - name: tlf
        description: '{{ doc("tlf") }}'

unit_tests:
  - name: the_tlf_extrapolates_unless_it_is_posted
    description: >
      0.000002 x 12500 - 0.005 = 0.02, and at 20000 it is 0.035. A posted factor needs no system load.
    model: int_transmission_loss_factors
    given:
      - input: ref('stg_system_load')
        format: csv
        rows: |
          operating_day,interval_number,basis,area,siel_mwh
          2024-07-10,1,actual,ERCOT,12500
          2024-07-10,1,forecast,ERCOT,20000
          2024-07-10,2,actual,ERCOT,12500
          2024-07-10,1,actual,NOIE_1,200
      - input: ref('int_tlf_lines')
        format: csv
        rows: |
          start_date,area,slope,intercept
          2024-07-01,ERCOT,0.000002,-0.005
          2024-07-01,NOIE_1,0,0.01
      - input: ref('int_days')
        rows: [{operating_day: 2024-07-10}]
      - input: ref('stg_posted_tlf')
        format: csv
        rows: |
          operating_day,interval_number,basis,tlf
          2024-07-10,2,actual,0.018
          2024-07-10,3,actual,0.019
    expect:
      format: csv
      rows: |
        interval_number,basis,computed_tlf,tlf
        1,actual,0.02,0.02
        1,forecast,0.035,0.035
        2,actual,0.02,0.018
        3,actual,,0.019
