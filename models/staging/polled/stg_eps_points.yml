version: 2

models:
  - name: stg_eps_points
    description: The metering points, as of the run.
    config:
      meta:
        grain: [point_id, start_date]
