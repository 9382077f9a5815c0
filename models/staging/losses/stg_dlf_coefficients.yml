version: 2

models:
  - name: stg_dlf_coefficients
    description: Distribution loss coefficients as of the run.
    config:
      meta:
        grain: [tdsp, loss_code, start_date]
