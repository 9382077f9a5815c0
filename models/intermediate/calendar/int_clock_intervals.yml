version: 2

models:
  - name: int_clock_intervals
    description: The intervals of a day of each length, and their places on the clock.
    config:
      meta:
        grain: [interval_count, interval_number]
        rulings: [R14]
        context_of: []
    columns:
      - name: interval_count
        description: '{{ doc("interval_count") }}'
      - name: interval_number
        description: '{{ doc("interval_number") }}'
      - name: clock_interval
        description: '{{ doc("clock_interval") }}'
