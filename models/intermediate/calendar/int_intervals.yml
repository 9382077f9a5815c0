version: 2

models:
  - name: int_intervals
    description: The run's settlement intervals.
    config:
      tags: report_input
      meta:
        grain: [operating_day, interval_number]
        rulings: [R14]
    columns:
      - name: interval_number
        description: '{{ doc("interval_number") }}'
      - name: clock_interval
        description: '{{ doc("clock_interval") }}'
      - name: interval_start_utc
        description: '{{ doc("interval_start_utc") }}'

unit_tests:
  - name: intervals_start_at_central_midnight
    description: Midnight is 05:00 UTC in summer and 06:00 in winter. The days are cut short.
    model: int_intervals
    given:
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day,interval_count
          2024-11-03,2
          2024-11-04,1
      - input: ref('int_clock_intervals')
        format: csv
        rows: |
          interval_count,interval_number
          2,1
          2,2
          1,1
    expect:
      format: csv
      rows: |
        operating_day,interval_number,interval_start_utc
        2024-11-03,1,2024-11-03 05:00:00
        2024-11-03,2,2024-11-03 05:15:00
        2024-11-04,1,2024-11-04 06:00:00
