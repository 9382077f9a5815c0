version: 2

models:
  - name: int_meter_records
    description: Each record of meter data that was loaded.
    config:
      meta:
        grain: [table_name, record_id]
    columns:
      - name: table_name
        description: '`interval_usage` or `meter_reads`.'
      - name: channel
        description: '{{ doc("channel") }}'
      - name: start_date
        description: '{{ doc("start_date") }}'
      - name: last_day
        description: '{{ doc("last_day") }}'
      - name: kwh
        description: The record's energy, over its day or its read's period.
