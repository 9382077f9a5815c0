version: 2

models:
  - name: stg_interval_usage
    description: The interval records of the run's days as of the run, without their intervals.
    config:
      meta:
        grain: [esi_id, operating_day, channel]
