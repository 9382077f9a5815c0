version: 2

models:
  - name: int_eps_weekday_estimates
    description: Values from the same weekday, for longer gaps.
    config:
      meta:
        grain: [quarter_hour, point_id, channel]
        protocol: ["11.1.4(2)"]
        rulings: [R13, R14, R28]
    columns:
      - name: proxy_day
        description: '{{ doc("proxy_day") }}'
      - name: mwh
        description: The value from the same weekday of an earlier week.
      - name: uncompensated_mwh
        description: '{{ doc("uncompensated_mwh") }}'

unit_tests:
  - name: a_long_gap_takes_the_latest_same_weekday_by_clock_time
    description: >
      Both passes of 01:00 on the autumn Sunday, intervals 5 and 9, take interval 5 of the Sunday before. That Sunday
      lacks 02:00, so interval 13 takes interval 9 of the one before it. Saturday is not used.
    model: int_eps_weekday_estimates
    given:
      - input: ref('int_eps_long_gaps')
        format: csv
        rows: |
          point_id,channel,operating_day,interval_count,interval_number,quarter_hour
          P,load,2024-11-03,100,5,5
          P,load,2024-11-03,100,9,9
          P,load,2024-11-03,100,13,13
      - input: ref('int_eps_weekday_measurements')
        format: csv
        rows: |
          point_id,channel,operating_day,interval_number,mwh
          P,load,2024-11-02,5,99
          P,load,2024-10-27,5,1
          P,load,2024-10-20,5,2
          P,load,2024-10-20,9,3
      - input: ref('int_eps_calendar')
        format: csv
        rows: |
          operating_day,interval_count
          2024-11-03,100
          2024-11-02,96
          2024-10-27,96
          2024-10-20,96
      - input: ref('int_nws_proxy_days')
        format: csv
        rows: |
          operating_day,proxy_day
          2024-11-03,2024-10-27
          2024-11-03,2024-10-20
      - input: ref('int_interval_matches')
        format: csv
        rows: |
          interval_count,interval_number,proxy_interval_count,proxy_interval_number
          100,5,96,5
          100,9,96,5
          100,13,96,9
          100,13,100,13
    expect:
      format: csv
      rows: |
        quarter_hour,proxy_day,mwh
        5,2024-10-27,1
        9,2024-10-27,1
        13,2024-10-20,3
