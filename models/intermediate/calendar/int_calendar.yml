version: 2

models:
  - name: int_calendar
    description: The run's days and the year before them, with holidays and lengths.
    config:
      meta:
        grain: [operating_day]
        protocol: ["11.4.3.2(1)(a)"]
        rulings: [R13, R15]
