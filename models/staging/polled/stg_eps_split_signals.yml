version: 2

models:
  - name: stg_eps_split_signals
    description: Split signals, as of the run.
    config:
      meta:
        grain: [site_id, resource_id, operating_day, interval_number]
