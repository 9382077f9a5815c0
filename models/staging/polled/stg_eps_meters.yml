version: 2

models:
  - name: stg_eps_meters
    description: The master file of meters, as of the run.
    config:
      meta:
        grain: [meter_id, start_date]
