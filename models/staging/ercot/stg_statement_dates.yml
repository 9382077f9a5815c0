version: 2

models:
  - name: stg_statement_dates
    description: ERCOT's settlement calendar for the run's days, as of the run.
    config:
      meta:
        grain: [operating_day, run_type]
