version: 2

models:
  - name: int_ercot_ufe_rates
    description: The UFE and the positive load in ERCOT's own segments of each LSE, zone and category.
    config:
      meta:
        grain: [operating_day, interval_number, ufe_zone, ufe_category, lse]
        rulings: [R20, R38]
    columns:
      - name: ufe_category
        description: '{{ doc("ufe_category") }}'
      - name: ercot_ufe_mwh
        description: '{{ doc("ercot_ufe_mwh") }}'
      - name: ercot_positive_nlal_mwh
        description: '{{ doc("ercot_positive_nlal_mwh") }}'

unit_tests:
  - name: the_rate_comes_from_segments_that_have_both_stages
    description: >
      IDR has 0.3 + 0.1 + 0 of UFE on 6 + 2 of positive load; the segment with no AML is passed over.
      Of the two on loss code T, ours show that the one of TDSP N is a NOIE.
    model: int_ercot_ufe_rates
    given:
      - input: ref('stg_ercot_run_segments')
        format: csv
        rows: |
          operating_day,interval_number,qse,lse,settlement_point,ufe_zone,profile_id,loss_code,tdsp,nlal_mwh,aml_mwh
          2024-07-10,1,Q,L,LZ,U1,RESLOWR_COAST_IDR_WS_NOTOU,A,W,6,6.3
          2024-07-10,1,Q,L,LZ,U1,RESLOWR_COAST_IDR_WS_NOTOU,B,W,2,2.1
          2024-07-10,1,Q,L,LZ,U1,RESLOPV_COAST_IDR_WS_NOTOU,A,W,-1,-1
          2024-07-10,1,Q,L,LZ,U1,RESHIWR_COAST_IDR_WS_NOTOU,A,W,50,
          2024-07-10,1,Q,L,LZ,U1,RESLOWR_COAST_NIDR_NWS_NOTOU,A,W,1,1.1
          2024-07-10,1,Q,L,LZ,U1,BUSIDRRQ_COAST_IDR_WS_NOTOU,T,W,10,10.1
          2024-07-10,1,Q,L,LZ,U1,BUSIDRRQ_COAST_IDR_WS_NOTOU,T,N,20,20
      - input: ref('int_segments')
        format: csv
        rows: |
          operating_day,qse,lse,settlement_point,ufe_zone,profile_id,loss_code,tdsp,load_type,ufe_category
          2024-07-10,Q,L,LZ,U1,BUSIDRRQ_COAST_IDR_WS_NOTOU,T,N,noie,TNOIE
    expect:
      format: csv
      rows: |
        ufe_category,ercot_ufe_mwh,ercot_positive_nlal_mwh
        IDR,0.4,8
        PR,0.1,1
        TR,0.1,10
        TNOIE,0,20
