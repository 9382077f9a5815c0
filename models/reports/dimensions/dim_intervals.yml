version: 2

models:
  - name: dim_intervals
    description: |
      Every interval from the first reported day to the last. It joins to a fact on its key, or on
      `interval_start_utc`.

      {{ doc("page_dim_intervals") }}
    config:
      meta:
        grain: [operating_day, interval_number]
        rulings: [R14, R15]
    data_tests:
      - unique_key:
          name: dim_intervals_key
          arguments:
            columns: [operating_day, interval_number]
    columns:
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
      - name: interval_number
        data_type: int
        description: '{{ doc("interval_number") }}'
      - name: interval_start_utc
        data_type: timestamp
        description: '{{ doc("interval_start_utc") }}'
      - name: interval_start_central
        data_type: timestamp
        description: When the interval starts in Central Prevailing Time. Four values occur twice each autumn.
      - name: hour_number
        data_type: int
        description: The hour's position in its day, from 1 to 23, 24 or 25.
      - name: hour_ending
        data_type: int
        description: The hour on the clock, from 1 to 24. Spring has no hour ending 3, and autumn has hour ending 2 twice.
      - name: is_repeated_hour
        data_type: boolean
        description: True in the second pass of hour ending 2, after the clocks go back.
      - name: year
        data_type: int
        description: '{{ doc("year") }}'
      - name: month
        data_type: int
        description: '{{ doc("month") }}'
      - name: weekday_number
        data_type: int
        description: Monday is 1 and Sunday is 7.
      - name: is_holiday
        data_type: boolean
        description: Whether the day is an ERCOT holiday.
      - name: is_business_day
        data_type: boolean
        description: True from Monday to Friday, unless the day is a holiday.
      - name: interval_key
        data_type: bigint
        description: '{{ doc("interval_key") }}'
      - name: is_on_peak
        data_type: boolean
        description: >
          True in hours ending 7 to 22, Monday to Friday, except on the holidays of the North American Electric
          Reliability Corporation (NERC): New Year, Memorial Day, 4 July, Labor Day, Thanksgiving and Christmas. One
          that falls on a Sunday is observed on the Monday. ERCOT's own holidays, built in or loaded, play no part.

unit_tests:
  - name: on_peak_runs_from_six_to_ten_on_weekdays_that_are_no_nerc_holiday
    description: >
      Interval 25 starts at 06:00 and 88 ends at 22:00. Christmas 2021 was a Saturday, so the Friday is on-peak. That of
      2022 was a Sunday, so the Monday is not. The day after Thanksgiving is ERCOT's holiday and not NERC's.
    model: dim_intervals
    given:
      - input: ref('int_intervals')
        format: csv
        rows: |
          operating_day,interval_number,clock_interval
          2021-12-24,24,24
          2021-12-24,25,25
          2021-12-24,88,88
          2021-12-24,89,89
          2022-12-26,50,50
          2023-12-26,50,50
          2024-01-01,50,50
          2024-05-27,50,50
          2024-07-04,50,50
          2024-07-06,50,50
          2024-09-02,50,50
          2024-11-28,50,50
          2024-11-29,50,50
      - input: ref('dim_days')
        format: csv
        rows: |
          operating_day,month,weekday_number,is_holiday
          2021-12-24,12,5,true
          2022-12-26,12,1,false
          2023-12-26,12,2,false
          2024-01-01,1,1,true
          2024-05-27,5,1,true
          2024-07-04,7,4,true
          2024-07-06,7,6,false
          2024-09-02,9,1,true
          2024-11-28,11,4,true
          2024-11-29,11,5,true
    expect:
      format: csv
      rows: |
        operating_day,interval_number,is_on_peak
        2021-12-24,24,false
        2021-12-24,25,true
        2021-12-24,88,true
        2021-12-24,89,false
        2022-12-26,50,false
        2023-12-26,50,true
        2024-01-01,50,false
        2024-05-27,50,false
        2024-07-04,50,false
        2024-07-06,50,false
        2024-09-02,50,false
        2024-11-28,50,false
        2024-11-29,50,true
