version: 2

models:
  - name: int_statement_deadlines
    description: The next run and the deadlines of each of a day's statements, which the variances show.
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
      - name: next_run_type
        description: '{{ doc("next_statement_run_type") }}'
      - name: next_run_day
        description: '{{ doc("next_run_day") }}'
      - name: next_run_day_source
        description: '{{ doc("date_source") }}'
      - name: next_deadline
        description: '{{ doc("next_deadline") }}'
      - name: next_deadline_day
        description: '{{ doc("next_deadline_day") }}'
      - name: next_deadline_day_source
        description: '{{ doc("date_source") }}'

unit_tests:
  - name: an_initial_is_first_to_be_disputed_in_time_for_the_final
    description: >
      Today is 10 July's initial day, and the last for 1 June's final has passed. The next run is never the one that
      is compared.
    model: int_statement_deadlines
    overrides:
      vars: {today: "2024-07-15"}
    given:
      - input: ref('int_deadlines')
        format: csv
        rows: |
          operating_day,final_day,true_up_day,last_day_for_final,last_dispute_day,last_true_up_dispute_day
          2024-06-01,2024-07-26,2024-12-02,2024-06-28,2024-10-30,2024-12-16
          2024-07-10,2024-09-03,2025-01-06,2024-08-05,2024-12-03,2025-01-21
      - input: ref('stg_statement_dates')
        rows: []
    expect:
      format: csv
      rows: |
        operating_day,run_type,next_run_type,next_deadline,next_deadline_day
        2024-06-01,initial,final,dispute,2024-10-30
        2024-06-01,final,true_up,dispute,2024-10-30
        2024-06-01,true_up,,dispute,2024-12-16
        2024-06-01,resettlement,final,dispute,2024-10-30
        2024-07-10,initial,final,final,2024-08-05
        2024-07-10,final,true_up,dispute,2024-12-03
        2024-07-10,true_up,,dispute,2025-01-21
        2024-07-10,resettlement,final,dispute,2024-12-03

  - name: a_true_up_has_its_own_deadline_and_a_later_resettlement_none
    description: The 9th has had its true-up, and the 10th's is still to come. ERCOT's calendar has a resettlement of the 8th.
    model: int_statement_deadlines
    overrides:
      vars: {today: "2025-01-07"}
    given:
      - input: ref('int_deadlines')
        format: csv
        rows: |
          operating_day,true_up_day,last_dispute_day,last_true_up_dispute_day,last_dispute_day_source,last_true_up_dispute_day_source
          2024-07-08,2025-01-06,2024-12-02,2025-01-21,protocols,protocols
          2024-07-09,2025-01-06,2024-12-02,2025-01-21,protocols,protocols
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
