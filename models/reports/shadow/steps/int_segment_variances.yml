version: 2

models:
  - name: int_segment_variances
    description: The intervals in which our segments and ERCOT's differ.
    config:
      meta:
        grain: [operating_day, run_type, interval_number, qse, lse, settlement_point, ufe_zone, profile_id, loss_code, tdsp]
    columns:
      - name: interval_number
        description: '{{ doc("interval_number") }}'
      - name: load_mwh
        description: '{{ doc("load_mwh") }}'
      - name: ercot_load_mwh
        description: '{{ doc("ercot_load_mwh") }}'
      - name: load_variance_mwh
        description: '{{ doc("load_variance_mwh") }}'
      - name: ndlal_mwh
        description: '{{ doc("ndlal_mwh") }}'
      - name: ercot_ndlal_mwh
        description: '{{ doc("ercot_ndlal_mwh") }}'
      - name: ndlal_variance_mwh
        description: '{{ doc("ndlal_variance_mwh") }}'
      - name: nlal_mwh
        description: '{{ doc("nlal_mwh") }}'
      - name: ercot_nlal_mwh
        description: '{{ doc("ercot_nlal_mwh") }}'
      - name: nlal_variance_mwh
        description: '{{ doc("nlal_variance_mwh") }}'
      - name: aml_mwh
        description: '{{ doc("aml_mwh") }}'
      - name: ercot_aml_mwh
        description: '{{ doc("ercot_segment_aml_mwh") }}'
      - name: aml_variance_mwh
        description: '{{ doc("aml_variance_mwh") }}'
      - name: kind
        description: '{{ doc("variance_kind") }}'
      - name: first_stage
        description: '{{ doc("first_stage") }}'
      - name: variance_stage
        description: '{{ doc("variance_stage") }}'
      - name: variance_mwh
        description: '{{ doc("segment_variance_mwh") }}'

unit_tests:
  - name: a_moved_segment_is_compared_at_one_stage_on_both_sides
    description: >
      Each LSE's segment is in HERE for us and in THERE for ERCOT. The first run has no AML, and ERCOT gives the second
      LSE only its load.
    model: int_segment_variances
    given:
      - input: ref('int_shadowed_lses')
        format: csv
        rows: |
          operating_day,run_type,lse,run_id,ufe_source,is_compared
          2024-07-10,initial,L1,losses,none,true
          2024-07-10,final,L2,whole,market_totals,true
      - input: source('published', 'fct_load_segment_intervals')
        format: csv
        rows: |
          run_id,operating_day,interval_number,qse,lse,settlement_point,ufe_zone,profile_id,loss_code,tdsp,load_type,load_mwh,ndlal_mwh,nlal_mwh,aml_mwh
          losses,2024-07-10,1,Q,L1,HERE,U,P,A,T,retail,1,2,3,
          whole,2024-07-10,1,Q,L2,HERE,U,P,A,T,retail,1,2,3,4
      - input: ref('stg_ercot_segments')
        format: csv
        rows: |
          operating_day,run_type,stage,qse,lse,settlement_point,ufe_zone,profile_id,loss_code,tdsp,int001
          2024-07-10,initial,nlal,Q,L1,THERE,U,P,A,T,3
          2024-07-10,initial,aml,Q,L1,THERE,U,P,A,T,4
          2024-07-10,final,load,Q,L2,THERE,U,P,A,T,1
    expect:
      format: csv
      rows: |
        lse,kind,variance_stage,variance_mwh
        L1,only_ours,nlal,3
        L1,only_ercot,nlal,-3
        L2,only_ours,load,1
        L2,only_ercot,load,-1
