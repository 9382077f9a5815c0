version: 2

models:
  - name: int_due_runs
    description: When each of a day's runs falls due, and its cut-off.
    config:
      tags: report_input
      meta:
        grain: [operating_day, run_type]
        rulings: [R35]
    columns:
      - name: run_type
        description: '{{ doc("run_type") }}'
      - name: due_day
        description: '{{ doc("due_day") }}'
      - name: due_day_source
        description: '{{ doc("date_source") }}'
      - name: cut_off_utc
        description: '{{ doc("cut_off_utc") }}'

unit_tests:
  - name: a_run_is_due_on_the_next_business_day_unless_ercot_says_otherwise
    description: >
      29 June + 5 is a holiday, + 55 is Friday 23 August, and + 180 is 26 December, in standard time.
      Of 30 June, + 55 is a Saturday, and + 180 is Friday 27 December, which ERCOT puts off.
      Of 2 July, + 5 is a Sunday, and Monday the 8th is its third Business Day. Of 3 July, that Monday is only the second.
    model: int_due_runs
    given:
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day
          2024-06-29
          2024-06-30
          2024-07-02
          2024-07-03
      - input: ref('int_business_days')
        format: csv
        rows: |
          operating_day
          2024-07-01
          2024-07-02
          2024-07-03
          2024-07-05
          2024-07-08
          2024-07-09
          2024-08-22
          2024-08-23
          2024-08-26
          2024-08-27
          2024-12-26
          2024-12-27
          2024-12-30
      - input: ref('stg_statement_dates')
        format: csv
        rows: |
          operating_day,run_type,statement_day
          2024-06-30,true_up,2025-01-04
    expect:
      format: csv
      rows: |
        operating_day,run_type,due_day,due_day_source,cut_off_utc
        2024-06-29,initial,2024-07-05,protocols,2024-07-05 05:00:00
        2024-06-29,final,2024-08-23,protocols,2024-08-23 05:00:00
        2024-06-29,true_up,2024-12-26,protocols,2024-12-26 06:00:00
        2024-06-30,initial,2024-07-05,protocols,2024-07-05 05:00:00
        2024-06-30,final,2024-08-26,protocols,2024-08-26 05:00:00
        2024-06-30,true_up,2025-01-04,ercot_calendar,2025-01-04 06:00:00
        2024-07-02,initial,2024-07-08,protocols,2024-07-08 05:00:00
        2024-07-02,final,2024-08-26,protocols,2024-08-26 05:00:00
        2024-07-02,true_up,2024-12-30,protocols,2024-12-30 06:00:00
        2024-07-03,initial,2024-07-09,protocols,2024-07-09 05:00:00
        2024-07-03,final,2024-08-27,protocols,2024-08-27 05:00:00
        2024-07-03,true_up,2024-12-30,protocols,2024-12-30 06:00:00
