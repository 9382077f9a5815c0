version: 2

models:
  - name: stg_system_load
    description: System load on the run's days, as of the run.
    config:
      meta:
        grain: [operating_day, interval_number, basis, area]
