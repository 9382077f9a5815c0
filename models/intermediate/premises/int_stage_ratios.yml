version: 2

models:
  - name: int_stage_ratios
    description: What each MWh of a segment's load comes to at each stage.
    config:
      meta:
        grain: [segment_id, interval_number, stage]
        rulings: [R16, R19]
    columns:
      - name: stage
        description: '{{ doc("stage") }}'
      - name: ratio
        description: '{{ doc("ratio") }}'

unit_tests:
  - name: a_stage_is_a_multiple_of_the_load
    description: >
      2 MWh becomes 2.5, 4 and 5. A negative interval set to zero, and one with no load, count only as load.
    model: int_stage_ratios
    overrides:
      vars: {esi_id_days: always}
    given:
      - input: ref('int_segment_ufe')
        format: csv
        rows: |
          interval_number,load_mwh,ndlal_mwh,nlal_mwh,aml_mwh
          1,2,2.5,4,5
          2,-1,0,0,0
          3,0,0,0,
    expect:
      format: csv
      rows: |
        interval_number,stage,ratio
        1,load,1
        1,ndlal,1.25
        1,nlal,2
        1,aml,2.5
        2,load,1
        2,ndlal,0
        2,nlal,0
        2,aml,0
        3,load,1
        3,ndlal,0
        3,nlal,0
