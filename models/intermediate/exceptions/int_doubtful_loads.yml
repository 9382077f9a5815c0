version: 2

models:
  - name: int_doubtful_loads
    description: What suggests a slip in the inputs.
    config:
      meta:
        grain: [operating_day, kind, subject]
    columns:
      - name: operating_day
        description: '{{ doc("operating_day") }}'
      - name: kind
        description: '{{ doc("exception_kind") }}'
      - name: subject
        description: '{{ doc("exception_subject") }}'
      - name: detail
        description: '{{ doc("exception_detail") }}'

unit_tests:
  - name: an_unknown_settlement_point_a_negative_proxy_and_a_large_default_share_are_reported
    description: >
      The 10th has prices, which lack LZ_WEST. The 11th has none, so only the name that is no load zone is unknown.
      Default profiles carry 21 of L1's 100 kWh, which is more than a fifth, and 20 of L2's 100, which is not.
    model: int_doubtful_loads
    overrides:
      vars: {highest_default_share: 0.2}
    given:
      - input: ref('stg_prices')
        rows:
          - {operating_day: 2024-07-10, settlement_point: LZ_NORTH}
      - input: ref('stg_generation')
        rows: []
      - input: ref('stg_ercot_aml')
        rows:
          - {operating_day: 2024-07-10, settlement_point: LZ_SOUTH}
      - input: ref('stg_ercot_segments')
        rows: []
      - input: ref('int_premise_groups')
        format: csv
        rows: |
          operating_day,settlement_point,esi_id_count
          2024-07-10,LZ_NORTH,1
          2024-07-10,LZ_SOUTH,1
          2024-07-10,LZ_WEST,1
          2024-07-11,LZ_WEST,1
          2024-07-11,LZ_NORHT,1
      - input: ref('int_proxies')
        format: csv
        rows: |
          operating_day,esi_id,proxy_day,lowest_kwh
          2024-07-10,E1,2024-07-03,-0.5
          2024-07-10,E2,2024-07-03,0
      - input: ref('int_segments')
        format: csv
        rows: |
          segment_id,operating_day,lse,method,esi_id_count
          1,2024-07-10,L1,default_profile,1
          2,2024-07-10,L1,actual,1
          3,2024-07-10,L2,default_profile,1
          4,2024-07-10,L2,actual,1
      - input: ref('int_segment_days')
        format: csv
        rows: |
          segment_id,kwh
          1,21
          2,79
          3,20
          4,80
    expect:
      format: csv
      rows: |
        operating_day,kind,subject
        2024-07-10,unknown_settlement_point,LZ_WEST
        2024-07-11,unknown_settlement_point,LZ_NORHT
        2024-07-10,negative_proxy,E1
        2024-07-10,large_default_share,L1
