version: 2

models:
  - name: int_proxy_day_exceptions
    description: The weather zones that need ERCOT's proxy days and have none.
    config:
      meta:
        grain: [operating_day, subject]
