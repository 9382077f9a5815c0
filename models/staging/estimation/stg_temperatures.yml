version: 2

models:
  - name: stg_temperatures
    description: Hourly temperatures as of the run.
    config:
      meta:
        grain: [weather_zone, operating_day, hour_number]
