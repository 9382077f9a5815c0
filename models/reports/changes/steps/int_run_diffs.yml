version: 2

models:
  - name: int_run_diffs
    description: What each run in the var `diffs` costs against another. `ercot-das diff` shows it.
    config:
      meta:
        grain: [run_id, previous_run_id, operating_day, lse]
        rulings: [R40]
    columns:
      - name: previous_run_id
        description: '{{ doc("earlier_run_id") }}'
      - name: volume_change_mwh
        description: '{{ doc("volume_change_mwh") }}'
      - name: ufe_change_mwh
        description: '{{ doc("ufe_moved_mwh") }}'
      - name: previous_usd
        description: '{{ doc("previous_usd") }}'
      - name: current_usd
        description: '{{ doc("current_usd") }}'
      - name: change_usd
        description: '{{ doc("change_usd") }}'
      - name: volume_usd
        description: '{{ doc("volume_usd") }}'
      - name: ufe_usd
        description: '{{ doc("ufe_change_usd") }}'
      - name: price_usd
        description: '{{ doc("price_usd") }}'
      - name: fee_usd
        description: '{{ doc("fee_usd") }}'
      - name: plain_price_intervals
        description: '{{ doc("plain_price_intervals") }}'

unit_tests:
  - name: a_draft_is_priced_against_the_latest_run_or_a_named_one
    description: >
      At $20 and a fee of $0.50, the draft's 11 MWh cost 225.50. The latest run has 10 of which 0.5 are UFE, so volume
      is (10 - 9.5) x 20 and UFE (1 - 0.5) x 20. The accrual has 9 and no UFE.
    model: int_run_diffs
    overrides:
      vars: {diffs: [{run_id: draft}, {run_id: draft, against: accrual}]}
    given:
      - input: ref('int_published_runs')
        format: csv
        rows: |
          run_id,scope,from_day,to_day
          accrual,losses_only,2024-07-10,2024-07-10
          initial,market,2024-07-10,2024-07-10
          draft,market,2024-07-10,2024-07-10
      - input: ref('rpt_latest_runs')
        format: csv
        rows: |
          operating_day,run_id
          2024-07-10,initial
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day
          2024-07-10
      - input: ref('stg_admin_fee_rates')
        format: csv
        rows: |
          start_date,fee_usd_per_mwh
          2024-01-01,0.5
      - input: ref('stg_prices')
        format: csv
        rows: |
          operating_day,interval_number,settlement_point,price_usd_per_mwh
          2024-07-10,1,LZ_NORTH,20
      - input: source('published', 'fct_load_segment_intervals')
        format: csv
        rows: |
          run_id,operating_day,interval_number,lse,qse,settlement_point,nlal_mwh,aml_mwh
          accrual,2024-07-10,1,L1,Q1,LZ_NORTH,9,
          initial,2024-07-10,1,L1,Q1,LZ_NORTH,9.5,10
          draft,2024-07-10,1,L1,Q1,LZ_NORTH,10,11
      - input: ref('fct_load_segment_intervals')
        rows: []
    expect:
      format: csv
      rows: |
        previous_run_id,previous_usd,volume_usd,ufe_usd,price_usd,fee_usd,current_usd
        initial,205,10,10,0,0.5,225.5
        accrual,184.5,20,20,0,1,225.5
