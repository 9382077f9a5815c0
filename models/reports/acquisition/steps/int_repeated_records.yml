version: 2

models:
  - name: int_repeated_records
    description: The validated records of the ESI IDs that may have several in a file.
    config:
      meta:
        grain: [file_id, table_name, esi_id, start_date]
