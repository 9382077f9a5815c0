version: 2

sources:
  - name: ledger
    schema: "{{ target.schema ~ '_' if target.schema != 'main' }}ercot_das_inputs"
    description: What was loaded, and what has been taken back. A withdrawn file is only in `withdrawals`.
    tables:
      - name: files
        description: One row for each file that was loaded and each table that it fed.
        columns:
          - name: file_id
            data_type: int
            description: '{{ doc("file_id") }}'
          - name: table_name
            data_type: string
            description: The input table. Empty for a file that was not recognised.
          - name: path
            data_type: string
            description: Where the file was read from. An archive's member follows the archive's path.
          - name: sha256
            data_type: string
            description: The hash of the file's content.
          - name: layout
            data_type: string
            description: The layout that the file was recognised as.
          - name: loaded_at
            data_type: timestamp
            description: When the file was loaded, in UTC.
          - name: default_received_at
            data_type: timestamp
            description: The time of receipt, in UTC, of the rows that gave none.
          - name: first_received_at
            data_type: timestamp
            description: The earliest time of receipt among the rows loaded, in UTC.
          - name: rows_read
            data_type: bigint
            description: Rows loaded plus rows refused.
          - name: rows_loaded
            data_type: bigint
            description: Rows that were stored.
          - name: rows_refused
            data_type: bigint
            description: Rows that were refused.
          - name: error
            data_type: string
            description: Why the whole file was refused, if it was.

      - name: refused_rows
        description: One row for each input row that was refused.
        columns:
          - name: file_id
            data_type: int
            description: '{{ doc("file_id") }}'
          - name: table_name
            data_type: string
            description: The input table that the row was meant for.
          - name: path
            data_type: string
            description: The file that held the row.
          - name: source_line
            data_type: bigint
            description: The row's line in a text file, or its position in a sheet or a Parquet file.
          - name: column_name
            data_type: string
            description: The column at fault, where there is one.
          - name: cause
            data_type: string
            description: Why the row was refused.
          - name: esi_id
            data_type: string
            description: The row's ESI ID as it was written, where it has one.
          - name: content
            data_type: string
            description: The row as it was read.
          - name: sender
            data_type: string
            description: The row's sender as it was written, where it has one.
            config: {meta: {added: true}}

      - name: withdrawals
        description: One row for each file that no longer counts.
        columns:
          - name: file_id
            data_type: int
            description: '{{ doc("file_id") }}'
          - name: withdrawn_at
            data_type: timestamp
            description: When it was withdrawn, in UTC.
          - name: reason
            data_type: string
            description: Why, if a reason was given.

      - name: retirements
        description: One row for each published run that no longer counts as any day's latest.
        columns:
          - name: run_id
            data_type: string
            description: '{{ doc("run_id") }}'
          - name: run_number
            data_type: int
            description: '{{ doc("run_number") }}'
          - name: retired_at
            data_type: timestamp
            description: When it was retired, in UTC.
          - name: reason
            data_type: string
            description: Why, if a reason was given.
