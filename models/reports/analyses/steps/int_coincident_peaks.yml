version: 2

models:
  - name: int_coincident_peaks
    description: The system's peak interval in each summer month.
    config:
      meta:
        grain: [year, month]
        rulings: [R22, R37]
    columns:
      - name: year
        description: '{{ doc("year") }}'
      - name: month
        description: '{{ doc("month") }}'
      - name: peak_mwh
        description: '{{ doc("peak_mwh") }}'
      - name: place
        description: '{{ doc("place") }}'
      - name: day_count
        description: '{{ doc("day_count") }}'

unit_tests:
  - name: the_peak_is_net_of_exports_and_the_earliest_of_equals
    description: >
      June's highest generation, 110, is 95 after exports, so the first of the two intervals of 100 wins. May is not
      summer, and a participant's July has no generation.
    model: int_coincident_peaks
    given:
      - input: ref('fct_latest_market_intervals')
        format: csv
        rows: |
          operating_day,interval_number,interval_start_utc,generation_mwh,export_mwh
          2024-05-31,1,2024-05-31 05:00:00,500,0
          2024-06-10,1,2024-06-10 05:00:00,110,15
          2024-06-10,2,2024-06-10 05:15:00,101,1
          2024-06-11,1,2024-06-11 05:00:00,100,0
          2024-07-01,1,2024-07-01 05:00:00,,
    expect:
      format: csv
      rows: |
        month,operating_day,interval_number,peak_mwh,day_count
        6,2024-06-10,2,100,2
