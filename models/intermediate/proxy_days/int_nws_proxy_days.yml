version: 2

models:
  - name: int_nws_proxy_days
    description: The earlier days that share a day's weekday, latest first.
    config:
      meta:
        grain: [operating_day, proxy_rank]
        protocol: ["11.4.3.2(1)(a)"]
        rulings: [R13]
    columns:
      - name: proxy_day
        description: '{{ doc("proxy_day") }}'
      - name: proxy_rank
        description: '{{ doc("proxy_rank") }}'

unit_tests:
  - name: a_sunday_takes_sundays_and_holidays_within_twelve_months
    description: Independence Day counts as a Sunday. The window includes its first day.
    model: int_nws_proxy_days
    overrides:
      vars: {from_day: "2024-07-07", to_day: "2024-07-07"}
    given:
      - input: ref('stg_eps_pasts')
        rows: []
      - input: ref('int_all_days')
        format: csv
        rows: |
          operating_day,proxy_weekday,twelve_months_before
          2024-07-07,7,2023-07-09
          2024-07-06,6,
          2024-07-04,7,
          2024-06-30,7,
          2023-07-09,7,
          2023-07-08,7,
    expect:
      format: csv
      rows: |
        proxy_day,proxy_rank
        2024-07-04,1
        2024-06-30,2
        2023-07-09,3
