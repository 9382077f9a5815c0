version: 2

models:
  - name: int_lse_category_loads
    description: Each LSE's loss-adjusted load by zone and category.
    config:
      meta:
        grain: [operating_day, interval_number, ufe_zone, ufe_category, lse]
        protocol: ["11.4.6.4(1)"]
        rulings: [R23]
    columns:
      - name: nlal_mwh
        description: '{{ doc("nlal_mwh") }}'
      - name: positive_nlal_mwh
        description: '{{ doc("positive_nlal_mwh") }}'

unit_tests:
  - name: an_lse_nets_its_segments
    description: 5 - 2 = 3, of which 5 is positive.
    model: int_lse_category_loads
    given:
      - input: ref('int_segment_losses')
        format: csv
        rows: |
          segment_id,nlal_mwh
          1,5
          2,-2
          3,4
      - input: ref('int_segments')
        format: csv
        rows: |
          segment_id,lse,ufe_category
          1,L1,IDR
          2,L1,IDR
          3,L1,PR
    expect:
      format: csv
      rows: |
        ufe_category,nlal_mwh,positive_nlal_mwh
        IDR,3,5
        PR,4,4
