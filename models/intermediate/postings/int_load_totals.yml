version: 2

models:
  - name: int_load_totals
    description: The segments summed by QSE, TDSP, settlement point and load type.
    config:
      meta:
        grain: [operating_day, interval_number, qse, tdsp, settlement_point, load_type]
        protocol: ["11.5.1(1)"]
    columns:
      - name: is_export
        description: '{{ doc("is_export") }}'
      - name: load_mwh
        description: '{{ doc("load_mwh") }}'
      - name: estimated_mwh
        description: '{{ doc("estimated_part_mwh") }}'
      - name: ndlal_mwh
        description: '{{ doc("ndlal_mwh") }}'
      - name: nlal_mwh
        description: '{{ doc("nlal_mwh") }}'
      - name: ufe_mwh
        description: '{{ doc("ufe_mwh") }}'
      - name: aml_mwh
        description: '{{ doc("aml_mwh") }}'
