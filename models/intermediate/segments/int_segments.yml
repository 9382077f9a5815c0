version: 2

models:
  - name: int_segments
    description: The load segments of each day, with their UFE category.
    config:
      meta:
        grain: [segment_id]
        protocol: ["11.4(1)", "11.4.6.2(1)"]
        rulings: [R16, R20, R21]
    columns:
      - name: settlement_point
        description: '{{ doc("settlement_point") }}'
      - name: profile_id
        description: '{{ doc("profile_id") }}'
      - name: loss_code
        description: '{{ doc("loss_code") }}'
      - name: tdsp
        description: '{{ doc("tdsp") }}'
      - name: load_type
        description: '{{ doc("load_type") }}'
      - name: method
        description: '{{ doc("method") }}'
      - name: group_id
        description: '{{ doc("group_id") }}'
      - name: esi_id_count
        description: How many premises are in the segment. 0 for a DC tie.
      - name: segment_id
        description: '{{ doc("segment_id") }}'
      - name: ufe_category
        description: '{{ doc("ufe_category") }}'

unit_tests:
  - name: the_category_follows_loss_code_load_type_and_meter
    description: >
      An interval meter stays IDR when it is profiled. A NOIE on distribution is IDR. A tie's export is TR, and
      its import is no segment.
    model: int_segments
    given:
      - input: ref('int_premise_methods')
        format: csv
        rows: |
          group_id,method
          1,actual
          2,actual
          2,default_profile
          3,actual
          4,actual
          5,actual
          6,actual
      - input: ref('int_premise_groups')
        format: csv
        rows: |
          group_id,tdsp,loss_code,load_type,meter_type
          1,W,A,retail,NIDR
          2,W,B,retail,IDR
          3,W,T,retail,NIDR
          4,W,T,noie,IDR
          5,W,T,blt_export,IDR
          6,W,A,noie,IDR
      - input: ref('stg_dc_tie_schedules')
        format: csv
        rows: |
          tie,direction,interval_number
          DC_E,export,1
          DC_E,export,2
          DC_N,import,1
    expect:
      format: csv
      rows: |
        group_id,tdsp,load_type,method,ufe_category
        1,W,retail,actual,PR
        2,W,retail,actual,IDR
        2,W,retail,default_profile,IDR
        3,W,retail,actual,TR
        4,W,noie,actual,TNOIE
        5,W,blt_export,actual,TNOIE
        6,W,noie,actual,IDR
        ,DC_TIE,dc_tie_export,actual,TR
