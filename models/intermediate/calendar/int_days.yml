version: 2

models:
  - name: int_days
    description: The days that the run settles.
    config:
      meta:
        grain: [operating_day]
