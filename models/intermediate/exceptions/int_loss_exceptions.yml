version: 2

models:
  - name: int_loss_exceptions
    description: What is reported about loss factors.
    config:
      meta:
        grain: [operating_day, kind, subject, detail]
        protocol: ["13.1.1(4)", "13.2.5", "13.3(2)", "13.3.2"]
        rulings: [R17]
    columns:
      - name: kind
        description: '{{ doc("exception_kind") }}'
      - name: subject
        description: '{{ doc("exception_subject") }}'
      - name: detail
        description: '{{ doc("exception_detail") }}'

unit_tests:
  - name: loss_monitoring_reports_what_is_beyond_its_limits
    description: >
      A TLF of 5% is normal and 5.1% is not. 0.0201 is just within 0.0001 of 0.02, and 0.0202 is not. W has a sixth
      code, T, which must bear no DLF. V lists it too, at 0.
    model: int_loss_exceptions
    overrides:
      vars: {highest_normal_tlf: 0.05, highest_normal_dlf: 0.15, posted_factor_tolerance: 0.0001}
    given:
      - input: ref('int_loss_factors')
        format: csv
        rows: |
          operating_day,interval_number,basis,factor_type,tdsp,loss_code,loss_factor,computed_factor,posted_factor
          2024-07-10,1,actual,TLF,ALL,ALL,0.05,0.05,
          2024-07-10,2,actual,TLF,ALL,ALL,0.051,0.051,
          2024-07-10,3,actual,TLF,ALL,ALL,0.0201,0.02,0.0201
          2024-07-10,4,actual,TLF,ALL,ALL,0.0202,0.02,0.0202
          2024-07-10,1,forecast,DLF,V,A,0.1,,
          2024-07-10,1,forecast,DLF,V,B,0.1,,
          2024-07-10,1,forecast,DLF,V,C,0.1,,
          2024-07-10,1,forecast,DLF,V,D,0.1,,
          2024-07-10,1,forecast,DLF,V,E,0.1,,
          2024-07-10,1,forecast,DLF,V,T,0,,
          2024-07-10,1,forecast,DLF,W,A,0.1,,
          2024-07-10,1,forecast,DLF,W,B,0.1,,
          2024-07-10,1,forecast,DLF,W,C,0.1,,
          2024-07-10,1,forecast,DLF,W,D,0.1,,
          2024-07-10,1,forecast,DLF,W,E,0.1,,
          2024-07-10,1,forecast,DLF,W,T,0.1,,
      - input: ref('int_dlf_coefficients')
        format: csv
        rows: |
          operating_day,tdsp,loss_code,start_date,is_carried_over
          2024-07-10,W,A,2023-01-01,true
          2024-07-10,W,B,2024-01-01,false
    expect:
      format: csv
      rows: |
        kind,subject,detail
        abnormal_loss_factor,TLF,"The actual factor is outside 0 to 5.0% in 1 intervals, first in 2"
        abnormal_loss_factor,DLF W T,"The forecast factor is outside 0 to 0.0% in 1 intervals, first in 1"
        posted_factor_differs,TLF,"The posted actual factor differs from the computed one in 1 intervals, by up to 0.000200"
        too_many_loss_codes,W,"The TDSP has DLFs for 6 loss codes, and five are allowed"
        dlf_under_review,DLF W A,"New coefficients await approval, so those from 2023-01-01 still stand"

  - name: the_actual_tlf_leaves_the_line_in_march_2025
    description: >
      Each posted factor is 0.001 off the line. That is reported until 27 March, and from then on only for
      forecasts and DLFs. From 28 March an actual TLF that was not posted is a stand-in.
    model: int_loss_exceptions
    overrides:
      vars: {highest_normal_tlf: 0.05, highest_normal_dlf: 0.15, posted_factor_tolerance: 0.0001}
    given:
      - input: ref('int_loss_factors')
        format: csv
        rows: |
          operating_day,interval_number,basis,factor_type,tdsp,loss_code,loss_factor,computed_factor,posted_factor
          2025-03-26,1,actual,TLF,ALL,ALL,0.02,0.02,
          2025-03-27,1,actual,TLF,ALL,ALL,0.021,0.02,0.021
          2025-03-28,1,actual,TLF,ALL,ALL,0.021,0.02,0.021
          2025-03-29,1,actual,TLF,ALL,ALL,0.02,0.02,
          2025-03-29,2,actual,TLF,ALL,ALL,0.02,0.02,
          2025-03-30,1,forecast,TLF,ALL,ALL,0.021,0.02,0.021
          2025-03-31,1,forecast,TLF,ALL,ALL,0.02,0.02,
          2025-04-01,1,actual,DLF,W,A,0.021,0.02,0.021
      - input: ref('int_dlf_coefficients')
        rows: []
    expect:
      format: csv
      rows: |
        operating_day,kind,subject
        2025-03-27,posted_factor_differs,TLF
        2025-03-29,stand_in_tlf,TLF
        2025-03-30,posted_factor_differs,TLF
        2025-04-01,posted_factor_differs,DLF W A
