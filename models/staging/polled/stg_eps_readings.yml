version: 2

models:
  - name: stg_eps_readings
    description: The retrievals' intervals around the run's days, as of the run.
    config:
      meta:
        grain: [meter_id, channel, retrieved_at, operating_day, interval_number]
