version: 2

models:
  - name: int_aml_variances
    description: Our AML beside ERCOT's posted AML in every interval, whether or not they differ.
    config:
      meta:
        grain: [run_type, operating_day, interval_number, lse, qse, settlement_point]
    columns:
      - name: interval_number
        description: '{{ doc("interval_number") }}'
      - name: aml_mwh
        description: '{{ doc("aml_mwh") }}'
      - name: ercot_aml_mwh
        description: '{{ doc("ercot_posted_aml_mwh") }}'
      - name: variance_mwh
        description: '{{ doc("load_zone_variance_mwh") }}'
