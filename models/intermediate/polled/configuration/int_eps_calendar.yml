version: 2

models:
  - name: int_eps_calendar
    description: The days on which ERCOT-polled meters bear on the run.
    config:
      meta:
        grain: [operating_day]
        rulings: [R13, R28, R31]
    columns:
      - name: operating_day
        description: '{{ doc("operating_day") }}'
      - name: is_holiday
        description: '{{ doc("is_holiday") }}'
      - name: interval_count
        description: '{{ doc("interval_count") }}'
      - name: twelve_months_before
        description: '{{ doc("twelve_months_before") }}'
      - name: is_business_day
        description: '{{ doc("is_business_day") }}'
      - name: proxy_weekday
        description: '{{ doc("proxy_weekday") }}'
      - name: first_quarter_hour
        description: '{{ doc("first_quarter_hour") }}'
