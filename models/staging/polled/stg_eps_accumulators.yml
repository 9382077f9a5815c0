version: 2

models:
  - name: stg_eps_accumulators
    description: The generation accumulators, as of the run.
    config:
      meta:
        grain: [site_id, start_date]
