version: 2

models:
  - name: stg_eps_scada
    description: SCADA intervals around the run's days, as of the run.
    config:
      meta:
        grain: [point_id, channel, operating_day, interval_number]
