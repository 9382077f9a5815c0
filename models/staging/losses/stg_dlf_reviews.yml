version: 2

models:
  - name: stg_dlf_reviews
    description: The periods whose DLF coefficients await approval, as of the run.
    config:
      meta:
        grain: [tdsp, loss_code, start_date]
