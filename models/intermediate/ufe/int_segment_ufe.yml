version: 2

models:
  - name: int_segment_ufe
    description: Each segment at all four stages.
    config:
      meta:
        grain: [segment_id, interval_number]
        protocol: ["11.4.6(1)"]
        rulings: [R23]
    columns:
      - name: ufe_mwh
        description: '{{ doc("ufe_mwh") }}'
      - name: aml_mwh
        description: '{{ doc("aml_mwh") }}'

unit_tests:
  - name: segments_share_by_positive_load
    description: 1.2 x 6 / 8 = 0.9 and 1.2 x 2 / 8 = 0.3. The negative segment gets none.
    model: int_segment_ufe
    given:
      - input: ref('int_segment_losses')
        format: csv
        rows: |
          segment_id,operating_day,interval_number,nlal_mwh
          1,2024-07-10,1,6
          2,2024-07-10,1,2
          3,2024-07-10,1,-2
      - input: ref('int_segments')
        format: csv
        rows: |
          segment_id,ufe_zone,ufe_category,lse
          1,U1,IDR,L1
          2,U1,IDR,L1
          3,U1,IDR,L1
      - input: ref('int_lse_category_ufe')
        format: csv
        rows: |
          operating_day,interval_number,ufe_zone,ufe_category,lse,positive_nlal_mwh,ufe_mwh
          2024-07-10,1,U1,IDR,L1,8,1.2
    expect:
      format: csv
      rows: |
        segment_id,ufe_mwh,aml_mwh
        1,0.9,6.9
        2,0.3,2.3
        3,0,-2
