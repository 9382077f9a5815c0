version: 2

models:
  - name: int_qse_loads
    description: Each QSE's AML and Load Ratio Shares.
    config:
      meta:
        grain: [operating_day, interval_number, qse]
        protocol: ["11.5.1(1)"]
        rulings: [R24, R25]
    columns:
      - name: hour_number
        description: '{{ doc("hour_position") }}'
      - name: ufe_mwh
        description: '{{ doc("ufe_mwh") }}'
      - name: aml_mwh
        description: '{{ doc("aml_mwh") }}'
      - name: load_ratio_share
        description: '{{ doc("load_ratio_share") }}'
      - name: hourly_load_ratio_share
        description: '{{ doc("hourly_load_ratio_share") }}'

unit_tests:
  - name: an_hour_is_summed_before_it_is_floored
    description: >
      In the first hour Q1 has 30 - 20 = 10 and Q2 has 10 + 30 = 40, so 10 / 50 and 40 / 50. Flooring each interval
      first would give Q1 30 / 70.
    model: int_qse_loads
    overrides:
      vars: {scope: market}
    given:
      - input: ref('int_load_totals')
        format: csv
        rows: |
          operating_day,interval_number,qse,aml_mwh
          2024-07-10,1,Q1,20
          2024-07-10,1,Q1,10
          2024-07-10,1,Q2,10
          2024-07-10,4,Q1,-20
          2024-07-10,4,Q2,30
          2024-07-10,5,Q1,8
      - input: ref('int_posted_aml')
        format: csv
        rows: |
          operating_day,interval_number,aml_mwh
          2024-07-10,1,100
          2024-07-10,4,300
          2024-07-10,5,80
    expect:
      format: csv
      rows: |
        interval_number,qse,hour_number,aml_mwh,load_ratio_share,hourly_load_ratio_share
        1,Q1,1,30,0.75,0.2
        1,Q2,1,10,0.25,0.8
        4,Q1,1,-20,0,0.2
        4,Q2,1,30,1,0.8
        5,Q1,2,8,1,1

  - name: a_participant_qse_divides_by_the_posted_hour
    description: ERCOT posted 100 + 300 for the first hour, so 10 / 400 and 40 / 400.
    model: int_qse_loads
    overrides:
      vars: {scope: participant}
    given:
      - input: ref('int_load_totals')
        format: csv
        rows: |
          operating_day,interval_number,qse,aml_mwh
          2024-07-10,1,Q1,20
          2024-07-10,1,Q1,10
          2024-07-10,1,Q2,10
          2024-07-10,4,Q1,-20
          2024-07-10,4,Q2,30
          2024-07-10,5,Q1,8
      - input: ref('int_posted_aml')
        format: csv
        rows: |
          operating_day,interval_number,aml_mwh
          2024-07-10,1,100
          2024-07-10,4,300
          2024-07-10,5,80
    expect:
      format: csv
      rows: |
        interval_number,qse,load_ratio_share,hourly_load_ratio_share
        1,Q1,0.3,0.025
        1,Q2,0.1,0.1
        4,Q1,0,0.025
        4,Q2,0.1,0.1
        5,Q1,0.1,0.1
