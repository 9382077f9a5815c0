version: 2

models:
  - name: int_aml_variances
    description: Our AML beside ERCOT's posted AML in every interval, whether or not they differ.
    config:
      meta:
        grain: [run_type, operating_day, interval_number, lse, qse, settlement_point]
