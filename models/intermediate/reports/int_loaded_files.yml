version: 2

models:
  - name: int_loaded_files
    description: The files that were loaded or refused, as of the report.
    config:
      meta:
        grain: [file_id, table_name]
