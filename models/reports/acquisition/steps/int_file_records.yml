version: 2

models:
  - name: int_file_records
    description: Each file's records, counted by the days that they cover.
    config:
      meta:
        grain: [file_id, table_name, start_date, last_day, tdsp, unregistered_esi_id]
        kept: {part: loads, by: load}
    columns:
      - name: unregistered_esi_id
        description: The ESI ID, if no service period covers the first day, or the row was refused.
      - name: rows_invalid
        description: How many of the records were not accepted.
      - name: start_date
        description: '{{ doc("start_date") }}'
      - name: last_day
        description: '{{ doc("last_day") }}'
