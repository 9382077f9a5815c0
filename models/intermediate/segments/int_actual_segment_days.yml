version: 2

models:
  - name: int_actual_segment_days
    description: The day's own load and export records, summed by segment in wide rows.
    config:
      meta:
        grain: [segment_id, direction]
        protocol: ["11.4.4(1)", "11.4.4.2(3)", "11.4.4.3(2)"]
        rulings: [R8, R9]
    columns:
      - name: direction
        description: 1 for load and -1 for exports.

unit_tests:
  - name: exports_go_to_the_segment_of_their_premise
    description: >
      A and B load 1.5 + 2.25. C's load is estimated, and its exports still count. Record 9 was replaced.
    model: int_actual_segment_days
    overrides:
      vars: {from_day: "2024-07-10", to_day: "2024-07-10"}
    given:
      - input: ref('int_segments')
        format: csv
        rows: |
          segment_id,group_id,method
          1,1,actual
          2,1,ws_proxy
      - input: ref('int_premise_days')
        format: csv
        rows: |
          operating_day,esi_id,group_id,load_record_id,export_record_id
          2024-07-10,A,1,1,
          2024-07-10,B,1,2,3
          2024-07-10,C,1,,4
      - input: ref('int_proxies')
        format: csv
        rows: |
          operating_day,esi_id,method
          2024-07-10,C,ws_proxy
      - input: ref('int_profiled_premises')
        rows: []
      - input: source('inputs', 'interval_usage')
        format: csv
        rows: |
          operating_day,record_id,int001
          2024-07-10,1,1.5
          2024-07-10,2,2.25
          2024-07-10,3,0.5
          2024-07-10,4,0.75
          2024-07-10,9,100
    expect:
      format: csv
      rows: |
        segment_id,direction,int001
        1,1,3.75
        1,-1,0.5
        2,-1,0.75
