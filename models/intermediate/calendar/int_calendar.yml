version: 2

models:
  - name: int_calendar
    description: The run's days and the year before them, with holidays and lengths.
    config:
      meta:
        grain: [operating_day]
        protocol: ["11.4.3.2(1)(a)"]
        rulings: [R13, R15]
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
