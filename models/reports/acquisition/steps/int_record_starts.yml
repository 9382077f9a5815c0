version: 2

models:
  - name: int_record_starts
    description: Each record of meter data, with its premise's registration on its first day.
    config:
      meta:
        grain: [file_id, table_name, esi_id, start_date]
        rulings: [R1]
    columns:
      - name: is_active
        description: Whether the premise is active on the record's first day.
