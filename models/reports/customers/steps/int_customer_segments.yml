version: 2

models:
  - name: int_customer_segments
    description: The listed premises' segments, with their ratios and prices.
    config:
      meta:
        grain: [segment_number, interval_number]
        rulings: [R19, R39, R42]
    columns:
      - name: basis
        description: '{{ doc("cost_basis") }}'
      - name: nlal_ratio
        description: The segment's NLAL over its load.
      - name: aml_ratio
        description: Its AML over its load. Null in `losses_only` scope.
      - name: priced_ratio
        description: The one of those two that is priced.

unit_tests:
  - name: a_negative_segment_that_is_set_to_zero_gives_its_premises_nothing
    description: >
      In the first interval 2 MWh of load are 2.5 of NLAL and 3 of AML, so the ratios are 1.25 and 1.5. The second is
      negative and was set to 0. The third has no load, and nothing to divide by.
    model: int_customer_segments
    overrides:
      vars: {from_day: "2024-11-01", to_day: "2024-11-01"}
    given:
      - input: ref('int_customer_premises')
        format: csv
        rows: |
          segment_number,operating_day,lse,settlement_point,ufe_zone,profile_id,loss_code,tdsp,load_type,method
          1,2024-11-01,L1,LZ_NORTH,U1,P,A,T1,retail,actual
      - input: ref('rpt_latest_runs')
        format: csv
        rows: |
          run_id,operating_day,scope
          r,2024-11-01,market
      - input: ref('int_intervals')
        format: csv
        rows: |
          operating_day,interval_number
          2024-11-01,1
          2024-11-01,2
          2024-11-01,3
      - input: source('published', 'fct_load_segment_intervals')
        format: csv
        rows: |
          run_id,operating_day,interval_number,lse,settlement_point,ufe_zone,profile_id,loss_code,tdsp,load_type,method,load_mwh,nlal_mwh,aml_mwh
          r,2024-11-01,1,L1,LZ_NORTH,U1,P,A,T1,retail,actual,2,2.5,3
          r,2024-11-01,2,L1,LZ_NORTH,U1,P,A,T1,retail,actual,-1,0,0
          r,2024-11-01,3,L1,LZ_NORTH,U1,P,A,T1,retail,actual,0,0,0
      - input: ref('stg_prices')
        rows: []
      - input: ref('fct_load_segment_intervals')
        rows: []
    expect:
      format: csv
      rows: |
        interval_number,nlal_ratio,aml_ratio,priced_ratio
        1,1.25,1.5,1.5
        2,0,0,0
        3,0,0,0
