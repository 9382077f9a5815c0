version: 2

models:
  - name: int_settlement_loss_factors
    description: The loss factors that the run's segments need.
    config:
      meta:
        grain: [operating_day, interval_number, tdsp, loss_code]
        protocol: ["13.1.2", "13.1.2 PRR565", "13.3(3)", "13.3.1(2)", "13.3.1(2) PRR565"]
        rulings: [R18]
    columns:
      - name: dlf
        description: '{{ doc("dlf") }}'

unit_tests:
  - name: dlf_basis_moves_the_dlf_alone
    description: The TLF stays actual. Code T has no DLF, and code B's missing one is not made 0.
    model: int_settlement_loss_factors
    overrides:
      vars: {dlf_basis: forecast}
    given: &factors
      - input: ref('int_segments')
        format: csv
        rows: |
          operating_day,tdsp,loss_code
          2024-07-10,W,A
          2024-07-10,W,B
          2024-07-10,W,T
      - input: ref('int_intervals')
        format: csv
        rows: |
          operating_day,interval_number
          2024-07-10,1
      - input: ref('int_distribution_loss_factors')
        format: csv
        rows: |
          operating_day,interval_number,tdsp,loss_code,basis,dlf
          2024-07-10,1,W,A,actual,0.05
          2024-07-10,1,W,A,forecast,0.06
          2024-07-10,1,W,T,forecast,0.07
      - input: ref('int_transmission_loss_factors')
        format: csv
        rows: |
          operating_day,interval_number,basis,tlf
          2024-07-10,1,actual,0.02
          2024-07-10,1,forecast,0.03
    expect:
      format: csv
      rows: |
        loss_code,dlf,tlf
        A,0.06,0.02
        B,,0.02
        T,0,0.02

  - name: settlement_takes_the_actual_dlf
    description: Code A's actual DLF is 0.05, and its forecast 0.06.
    model: int_settlement_loss_factors
    overrides:
      vars: {dlf_basis: actual}
    given: *factors
    expect:
      format: csv
      rows: |
        loss_code,dlf,tlf
        A,0.05,0.02
        B,,0.02
        T,0,0.02
