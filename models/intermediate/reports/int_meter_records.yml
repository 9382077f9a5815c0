version: 2

models:
  - name: int_meter_records
    description: Each record of meter data that was loaded.
    config:
      meta:
        grain: [table_name, record_id]
        protocol: ["11.2.2(3)(b)"]
