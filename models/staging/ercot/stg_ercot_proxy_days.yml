version: 2

models:
  - name: stg_ercot_proxy_days
    description: ERCOT's proxy days for the run's days, as of the run.
    config:
      meta:
        grain: [operating_day, weather_zone, proxy_rank]
