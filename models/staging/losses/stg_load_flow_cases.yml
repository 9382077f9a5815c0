version: 2

models:
  - name: stg_load_flow_cases
    description: Base cases in MW, as of the run.
    config:
      meta:
        grain: [area, start_date]
