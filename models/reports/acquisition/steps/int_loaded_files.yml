version: 2

models:
  - name: int_loaded_files
    description: The files that were loaded or refused, as of the report.
    config:
      meta:
        grain: [file_id, table_name]
    columns:
      - name: table_name
        description: The input table that the file's rows went to. Empty for a file that was not recognised.
