version: 2

models:
  - name: stg_eps_compensation
    description: Loss compensation values, as of the run.
    config:
      meta:
        grain: [point_id, start_date]
