version: 2

models:
  - name: dim_run_files
    description: |
      The input files that the run could see, with their hashes.
      It needs the loader's ledger, so with `input_tables` it is empty.

      {{ doc("page_dim_run_files") }}
    config:
      meta: &meta
        grain: [file_id, table_name]
    data_tests: [unique_grain]
    columns: &columns
      - name: run_id
        data_type: string
        description: '{{ doc("run_id") }}'
      - name: file_id
        data_type: int
        description: '{{ doc("file_id") }}'
      - name: table_name
        data_type: string
        description: The input table that the file fed.
      - name: path
        data_type: string
        description: Where the file was read from.
      - name: sha256
        data_type: string
        description: The hash of the file's content.
      - name: loaded_at_utc
        data_type: timestamp
        description: When the file was loaded, in UTC.
      - name: rows_loaded
        data_type: bigint
        description: The rows that it brought to the table, of any day and time of receipt.

  - name: draft_dim_run_files
    description: The SQL of `dim_run_files`, and its rows before the audits.
    config:
      meta: *meta
    data_tests:
      - unique_key:
          name: dim_run_files_key
          arguments:
            columns: [file_id, table_name]
    columns: *columns
