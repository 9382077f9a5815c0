version: 2

models:
  - name: int_distribution_loss_factors
    description: Each TDSP's DLFs, computed and posted, on both bases.
    config:
      meta:
        grain: [tdsp, loss_code, operating_day, interval_number, basis]
        protocol: ["13.1.1(3) PRR565", "13.3.1(1)"]
        rulings: [R17, R18]
    columns:
      - name: computed_dlf
        description: '{{ doc("computed_dlf") }}'
      - name: posted_dlf
        description: '{{ doc("posted_dlf") }}'
      - name: dlf
        description: '{{ doc("dlf") }}'

unit_tests:
  - name: the_dlf_follows_the_three_coefficients
    description: >
      At twice the average load, 0.03 x 2 + 0.004 + 0.01 / 2 = 0.069. At half, 0.015 + 0.004 + 0.02 = 0.039. No
      load gives no factor.
    model: int_distribution_loss_factors
    given:
      - input: ref('int_dlf_coefficients')
        format: csv
        rows: |
          tdsp,loss_code,operating_day,f1,f2,f3,aal_mwh
          W,A,2024-07-10,0.03,0.004,0.01,10000
      - input: ref('stg_system_load')
        format: csv
        rows: |
          operating_day,interval_number,basis,area,siel_mwh
          2024-07-10,1,actual,ERCOT,20000
          2024-07-10,1,forecast,ERCOT,5000
          2024-07-10,2,actual,ERCOT,0
      - input: ref('stg_posted_dlf')
        format: csv
        rows: |
          tdsp,loss_code,operating_day,interval_number,basis,dlf
          W,A,2024-07-10,1,forecast,0.04
    expect:
      format: csv
      rows: |
        interval_number,basis,computed_dlf,dlf
        1,actual,0.069,0.069
        1,forecast,0.039,0.04
        2,actual,,
