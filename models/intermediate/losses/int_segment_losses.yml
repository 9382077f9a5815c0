version: 2

models:
  - name: int_segment_losses
    description: Each segment's load with distribution losses, then with transmission losses.
    config:
      meta:
        grain: [segment_id, interval_number]
        protocol: ["11.4.5(2)", "11.4.5(3)", "13.1.1(1)"]
        rulings: [R16, R19]
    columns:
      - name: ndlal_mwh
        description: '{{ doc("ndlal_mwh") }}'
      - name: nlal_mwh
        description: '{{ doc("nlal_mwh") }}'

unit_tests:
  - name: losses_gross_up_positive_load
    description: 7.2 / 0.9 = 8, and 8 / 0.96 = 8.333333333. Negative load becomes 0.
    model: int_segment_losses
    overrides:
      vars: {negative_load: zero}
    given:
      - input: ref('int_segment_loads')
        format: csv
        rows: |
          segment_id,interval_number,load_mwh
          1,1,7.2
          1,2,-3
      - input: ref('int_segments')
        format: csv
        rows: |
          segment_id,operating_day,tdsp,loss_code
          1,2024-07-10,W,A
      - input: ref('int_settlement_loss_factors')
        format: csv
        rows: |
          operating_day,interval_number,tdsp,loss_code,dlf,tlf
          2024-07-10,1,W,A,0.1,0.04
          2024-07-10,2,W,A,0.1,0.04
    expect:
      format: csv
      rows: |
        load_mwh,ndlal_mwh,nlal_mwh
        7.2,8,8.333333333
        -3,0,0

  - name: kept_negative_load_bears_no_losses
    description: The other reading of NPRR786.
    model: int_segment_losses
    overrides:
      vars: {negative_load: keep}
    given:
      - input: ref('int_segment_loads')
        format: csv
        rows: |
          segment_id,interval_number,load_mwh
          1,1,7.2
          1,2,-3
      - input: ref('int_segments')
        format: csv
        rows: |
          segment_id,operating_day,tdsp,loss_code
          1,2024-07-10,W,A
      - input: ref('int_settlement_loss_factors')
        format: csv
        rows: |
          operating_day,interval_number,tdsp,loss_code,dlf,tlf
          2024-07-10,1,W,A,0.1,0.04
          2024-07-10,2,W,A,0.1,0.04
    expect:
      format: csv
      rows: |
        load_mwh,ndlal_mwh,nlal_mwh
        7.2,8,8.333333333
        -3,-3,-3
