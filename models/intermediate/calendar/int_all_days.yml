version: 2

models:
  - name: int_all_days
    description: Every day, with its length, and whether it is a holiday or a Business Day.
    config:
      meta:
        grain: [operating_day]
        protocol: ["11.4.3.2(1)(a)"]
        rulings: [R13, R15]
        context_of: []
    # dbt's semantic layer needs a model with every day.
    time_spine: {standard_granularity_column: operating_day}
    columns:
      - name: operating_day
        granularity: day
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
