version: 2

models:
  - name: stg_ufe_weights
    description: Changed UFE weights as of the run.
    config:
      meta:
        grain: [ufe_category, start_date]
