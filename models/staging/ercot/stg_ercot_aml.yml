version: 2

models:
  - name: stg_ercot_aml
    description: ERCOT's posted AML for the report's days, as of the report.
    config:
      meta:
        grain: [operating_day, run_type, lse, qse, settlement_point]
