version: 2

models:
  - name: int_usable_meter_records
    description: The meter data that stands, over all days.
    config:
      meta:
        grain: [table_name, esi_id, channel, start_date]
        protocol: ["11.2.2(3)(b)"]
    columns:
      - name: table_name
        description: The input table that holds the record.
