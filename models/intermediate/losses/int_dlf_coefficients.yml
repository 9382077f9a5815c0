version: 2

models:
  - name: int_dlf_coefficients
    description: The coefficients of each TDSP and loss code on each day.
    config:
      meta:
        grain: [operating_day, tdsp, loss_code]
        protocol: ["13.3(1)", "13.3(5)"]
        rulings: [R2]
    columns:
      - name: is_carried_over
        description: '{{ doc("is_carried_over") }}'
      - name: precedence
        description: '{{ doc("precedence") }}'

unit_tests:
  - name: the_last_approved_coefficients_stand_while_new_ones_are_under_review
    description: >
      A is under review and keeps 2023's, although 2022's came later. B was approved since. C has no review, so it has
      none.
    model: int_dlf_coefficients
    given:
      - input: ref('stg_dlf_coefficients')
        format: csv
        rows: |
          tdsp,loss_code,start_date,stop_date,f1,received_at
          W,A,2022-01-01,2023-01-01,0.022,2023-06-01
          W,A,2023-01-01,2024-01-01,0.023,2022-10-01
          W,B,2023-01-01,2024-01-01,0.023,2022-10-01
          W,B,2024-01-01,2025-01-01,0.024,2023-12-01
          W,C,2023-01-01,2024-01-01,0.023,2022-10-01
      - input: ref('stg_dlf_reviews')
        format: csv
        rows: |
          tdsp,loss_code,start_date
          W,A,2024-01-01
          W,B,2024-01-01
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day
          2024-01-01
    expect:
      format: csv
      rows: |
        loss_code,f1,is_carried_over
        A,0.023,true
        B,0.024,false
