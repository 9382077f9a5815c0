version: 2

models:
  - name: int_lse_loads
    description: Each LSE's AML over all zones, and its Load Ratio Share.
    config:
      meta:
        grain: [operating_day, interval_number, lse]
        protocol: ["11.5.1(1)", "11.5.1.1(1)(a)"]
        rulings: [R24, R25]
    columns:
      - name: ufe_mwh
        description: '{{ doc("ufe_mwh") }}'
      - name: aml_mwh
        description: '{{ doc("aml_mwh") }}'
      - name: share_divisor_mwh
        description: '{{ doc("share_divisor_mwh") }}'
      - name: load_ratio_share
        description: '{{ doc("load_ratio_share") }}'

unit_tests:
  - name: shares_are_of_the_positive_aml
    description: 30 / 40 and 10 / 40. A negative LSE has no share, even when it is alone.
    model: int_lse_loads
    overrides:
      vars: {scope: market}
    given:
      - input: ref('int_segment_ufe')
        format: csv
        rows: |
          segment_id,interval_number,aml_mwh
          1,1,20
          2,1,10
          3,1,10
          4,1,-5
          4,2,-5
      - input: ref('int_segments')
        format: csv
        rows: |
          segment_id,operating_day,lse
          1,2024-07-10,L1
          2,2024-07-10,L1
          3,2024-07-10,L2
          4,2024-07-10,L3
      - input: ref('int_posted_aml')
        format: csv
        rows: |
          operating_day,interval_number,aml_mwh
          2024-07-10,1,200
          2024-07-10,2,200
    expect:
      format: csv
      rows: |
        interval_number,lse,aml_mwh,load_ratio_share
        1,L1,30,0.75
        1,L2,10,0.25
        1,L3,-5,0
        2,L3,-5,0

  - name: a_participant_divides_by_the_posted_aml
    description: 30 / 200 and 10 / 200.
    model: int_lse_loads
    overrides:
      vars: {scope: participant}
    given:
      - input: ref('int_segment_ufe')
        format: csv
        rows: |
          segment_id,interval_number,aml_mwh
          1,1,20
          2,1,10
          3,1,10
          4,1,-5
          4,2,-5
      - input: ref('int_segments')
        format: csv
        rows: |
          segment_id,operating_day,lse
          1,2024-07-10,L1
          2,2024-07-10,L1
          3,2024-07-10,L2
          4,2024-07-10,L3
      - input: ref('int_posted_aml')
        format: csv
        rows: |
          operating_day,interval_number,aml_mwh
          2024-07-10,1,200
          2024-07-10,2,200
    expect:
      format: csv
      rows: |
        interval_number,lse,load_ratio_share
        1,L1,0.15
        1,L2,0.05
        1,L3,0
        2,L3,0
