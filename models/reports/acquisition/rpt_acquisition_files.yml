version: 2

models:
  - name: rpt_acquisition_files
    description: |
      Success or failure of each file that was loaded. It needs the loader's ledger, so with `input_tables` it is empty.

      {{ doc("page_rpt_acquisition_files") }}
    config:
      meta:
        grain: [file_id, table_name]
        protocol: ["11.2.2(3)(a)"]
        audience: [tdsp]
    data_tests:
      - unique_key:
          name: rpt_acquisition_files_key
          arguments:
            columns: [file_id, table_name]
    columns:
      - name: file_id
        data_type: int
        description: '{{ doc("file_id") }}'
      - name: table_name
        data_type: string
        description: The input table that the file fed, or `UNKNOWN` if it was not recognised.
      - name: path
        data_type: string
        description: Where the file was read from.
      - name: loaded_at_utc
        data_type: timestamp
        description: When it was loaded.
      - name: rows_read
        data_type: bigint
        description: The rows that it held.
      - name: rows_refused
        data_type: bigint
        description: The rows that the loader refused.
      - name: rows_invalid
        data_type: bigint
        description: Meter data that was stored but came from the wrong TDSP, or for an unknown or inactive ESI ID.
      - name: error
        data_type: string
        description: Why the whole file was refused, if it was.
      - name: outcome
        data_type: string
        description: >
          `success`, `partial` or `failure`.
      - name: tdsp
        data_type: string
        description: The TDSP to notify. Null unless the file's notices go to one TDSP alone.
