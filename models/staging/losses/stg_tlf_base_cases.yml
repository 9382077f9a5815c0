version: 2

models:
  - name: stg_tlf_base_cases
    description: Load flow base cases as of the run.
    config:
      meta:
        grain: [area, start_date]
