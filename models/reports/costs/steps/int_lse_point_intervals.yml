version: 2

models:
  - name: int_lse_point_intervals
    description: Each LSE's load at each settlement point, from the day's latest run.
    config:
      meta:
        grain: [operating_day, interval_number, lse, qse, settlement_point]
        rulings: [R35]
    columns:
      - name: load_mwh
        description: '{{ doc("load_mwh") }}'
      - name: ndlal_mwh
        description: '{{ doc("ndlal_mwh") }}'
      - name: nlal_mwh
        description: '{{ doc("nlal_mwh") }}'
      - name: ufe_mwh
        description: '{{ doc("ufe_mwh") }}'
      - name: aml_mwh
        description: '{{ doc("aml_mwh") }}'
