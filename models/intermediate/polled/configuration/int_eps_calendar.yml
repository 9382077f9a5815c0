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
      - name: first_quarter_hour
        description: '{{ doc("first_quarter_hour") }}'
