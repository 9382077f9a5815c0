version: 2

models:
  - name: int_outranked_inputs
    description: The inputs that a run had, and took something else in place of.
    config:
      meta:
        grain: [operating_day, subject]
        rulings: [R17, R38]
    columns:
      - name: kind
        description: '{{ doc("exception_kind") }}'
      - name: subject
        description: '{{ doc("exception_subject") }}'
      - name: detail
        description: '{{ doc("exception_detail") }}'

unit_tests:
  - name: an_input_that_changes_nothing_is_named
    description: >
      On the 10th, all four are outranked. On the 11th the posted DLF is of another loss code, no TLF is posted, the
      weight has ended, and the totals are of another run type.
    model: int_outranked_inputs
    overrides:
      vars: {from_day: "2024-07-10", to_day: "2024-07-11", run_type: initial, scope: participant, ufe_source: ercot_segments, dlf_basis: actual}
    given:
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day
          2024-07-10
          2024-07-11
      - input: ref('int_dlf_coefficients')
        format: csv
        rows: |
          operating_day,tdsp,loss_code
          2024-07-10,W,A
          2024-07-11,W,A
      - input: ref('int_distribution_loss_factors')
        format: csv
        rows: |
          operating_day,tdsp,loss_code,basis,posted_dlf
          2024-07-10,W,A,actual,0.05
          2024-07-11,W,A,actual,
          2024-07-11,W,B,actual,0.05
      - input: ref('int_transmission_loss_factors')
        format: csv
        rows: |
          operating_day,basis,posted_tlf
          2024-07-10,actual,0.02
          2024-07-11,actual,
      - input: ref('int_base_cases')
        format: csv
        rows: |
          area,start_date
          ERCOT,2024-01-01
      - input: ref('stg_ufe_weights')
        format: csv
        rows: |
          start_date,stop_date
          2024-01-01,2024-07-11
      - input: source('inputs', 'market_totals')
        format: csv
        rows: |
          operating_day,run_type,determinant,is_deleted
          2024-07-10,initial,ufe,false
          2024-07-11,final,ufe,false
    expect:
      format: csv
      rows: |
        operating_day,subject
        2024-07-10,dlf_coefficients
        2024-07-10,tlf_base_cases
        2024-07-10,ufe_weights
        2024-07-10,market_totals
