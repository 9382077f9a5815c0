version: 2

models:
  - name: stg_ercot_run_segments
    description: ERCOT's latest NLAL and AML of the run's type, for a run that takes its UFE from them.
    config:
      meta:
        grain: [operating_day, interval_number, qse, lse, settlement_point, ufe_zone, profile_id, loss_code, tdsp]
        rulings: [R38]
    columns:
      - name: interval_number
        description: '{{ doc("interval_number") }}'
      - name: nlal_mwh
        description: '{{ doc("nlal_mwh") }}'
      - name: aml_mwh
        description: '{{ doc("aml_mwh") }}'
