version: 2

models:
  - name: int_run_changes
    description: What moved in each interval from a day's previous run.
    config:
      meta:
        grain: [run_id, operating_day, interval_number, lse, settlement_point, ufe_zone]
        rulings: [R35]
    columns:
      - name: run_id
        description: '{{ doc("run_id") }}'
      - name: load_change_mwh
        description: '{{ doc("load_change_mwh") }}'
      - name: distribution_loss_change_mwh
        description: '{{ doc("distribution_loss_change_mwh") }}'
      - name: transmission_loss_change_mwh
        description: '{{ doc("transmission_loss_change_mwh") }}'
      - name: ufe_change_mwh
        description: '{{ doc("ufe_change_mwh") }}'
      - name: aml_mwh
        description: '{{ doc("aml_mwh") }}'
      - name: previous_aml_mwh
        description: '{{ doc("previous_aml_mwh") }}'

unit_tests:
  - name: a_change_is_split_into_load_losses_and_ufe
    description: >
      L1 goes from 10 + 1 + 0.5 + 0.25 to (8 + 4) + 1.5 + 0.25 - 0.5. L2 loses its only premise.
    model: int_run_changes
    given:
      - input: ref('int_run_days')
        format: csv
        rows: |
          operating_day,run_id,scope,previous_run_id,previous_scope
          2024-07-10,a,market,,
          2024-07-10,b,market,a,market
      - input: source('published', 'fct_load_segment_intervals')
        format: csv
        rows: |
          run_id,operating_day,lse,load_mwh,ndlal_mwh,nlal_mwh,ufe_mwh,aml_mwh
          a,2024-07-10,L1,10,11,11.5,0.25,11.75
          a,2024-07-10,L2,1,3,6,4,10
          b,2024-07-10,L1,8,9,9.25,-0.25,9
          b,2024-07-10,L1,4,4.5,4.5,-0.25,4.25
    expect:
      format: csv
      rows: |
        run_id,lse,load_change_mwh,distribution_loss_change_mwh,transmission_loss_change_mwh,ufe_change_mwh,previous_aml_mwh,aml_mwh
        b,L1,2,0.5,-0.25,-0.75,11.75,13.25
        b,L2,-1,-2,-3,-4,10,0
