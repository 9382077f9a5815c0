version: 2

models:
  - name: int_statement_deadlines
    description: The last date to dispute each of a day's statements, which the variances show.
    config:
      meta:
        grain: [operating_day, run_type]
        rulings: [R35]
    columns:
      - name: run_type
        description: '{{ doc("run_type") }}'
      - name: last_dispute_day
        description: '{{ doc("statement_dispute_day") }}'
      - name: last_dispute_day_source
        description: '{{ doc("date_source") }}'

unit_tests:
  - name: a_true_up_has_its_own_deadline_and_a_later_resettlement_none
    description: The 9th has had its true-up, and the 10th's is still to come. ERCOT's calendar has a resettlement of the 8th.
    model: int_statement_deadlines
    given:
      - input: ref('int_deadlines')
        format: csv
        rows: |
          operating_day,next_run_day,last_dispute_day,last_true_up_dispute_day,last_dispute_day_source,last_true_up_dispute_day_source
          2024-07-08,,2024-12-02,2025-01-21,protocols,protocols
          2024-07-09,,2024-12-02,2025-01-21,protocols,protocols
          2024-07-10,2025-01-07,2024-12-03,2025-01-22,ercot_calendar,counted_from_calendar
      - input: ref('stg_statement_dates')
        format: csv
        rows: |
          operating_day,run_type,last_dispute_day
          2024-07-08,resettlement,2025-03-03
    expect:
      format: csv
      rows: |
        operating_day,run_type,last_dispute_day,last_dispute_day_source
        2024-07-08,initial,2024-12-02,protocols
        2024-07-08,final,2024-12-02,protocols
        2024-07-08,true_up,2025-01-21,protocols
        2024-07-08,resettlement,2025-03-03,ercot_calendar
        2024-07-09,initial,2024-12-02,protocols
        2024-07-09,final,2024-12-02,protocols
        2024-07-09,true_up,2025-01-21,protocols
        2024-07-09,resettlement,,
        2024-07-10,initial,2024-12-03,ercot_calendar
        2024-07-10,final,2024-12-03,ercot_calendar
        2024-07-10,true_up,2025-01-22,counted_from_calendar
        2024-07-10,resettlement,2024-12-03,ercot_calendar
