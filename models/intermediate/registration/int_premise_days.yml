version: 2

models:
  - name: int_premise_days
    description: Each active premise with its group and the day's interval records.
    config:
      meta:
        grain: [operating_day, esi_id]
        protocol: ["11.4.4(1)"]
        rulings: [R3, R8, R9]
    columns:
      - name: has_interval_meter
        description: '{{ doc("has_interval_meter") }}'
      - name: load_record_id
        description: '{{ doc("load_record_id") }}'
      - name: load_kwh
        description: '{{ doc("load_kwh") }}'
      - name: export_record_id
        description: '{{ doc("export_record_id") }}'
      - name: export_kwh
        description: '{{ doc("export_kwh") }}'
