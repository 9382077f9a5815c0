version: 2

models:
  - name: dim_days
    description: |
      Each reported day on the calendar.

      {{ doc("page_dim_days") }}
    config:
      meta:
        grain: [operating_day]
        rulings: [R15]
    data_tests:
      - unique_key:
          name: dim_days_key
          arguments:
            columns: [operating_day]
    columns:
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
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
        description: '{{ doc("is_holiday") }}'
      - name: is_business_day
        data_type: boolean
        description: '{{ doc("is_business_day") }}'
