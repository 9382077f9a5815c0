version: 2

models:
  - name: int_business_days
    description: The Business Days on which runs fall due and deadlines are counted.
    config:
      meta:
        grain: [operating_day]
        rulings: [R15]
    columns:
      - name: operating_day
        description: '{{ doc("operating_day") }}'
      - name: business_day_number
        description: The day's place among the Business Days.
