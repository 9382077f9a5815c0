version: 2

models:
  - name: int_calendar
    description: The run's days and the year before them, with holidays and lengths.
    config:
      meta:
        grain: [operating_day]
        context_of: []
