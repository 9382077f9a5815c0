version: 2

sources:
  - name: ledger
    schema: "{{ target.schema ~ '_' if target.schema != 'main' }}ercot_das_inputs"
    description: What was loaded, taken back and closed. A withdrawn file is only in `withdrawals`.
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

      - name: closes
        description: One row for each close of a month, whether or not it was reopened.
        columns:
          - name: close_number
            data_type: int
            description: '{{ doc("close_number") }}'
          - name: accounting_month
            data_type: date
            description: '{{ doc("accounting_month") }}'
          - name: as_of_utc
            data_type: timestamp
            description: '{{ doc("close_as_of_utc") }}'
          - name: closed_at_utc
            data_type: timestamp
            description: '{{ doc("closed_at_utc") }}'
          - name: code_version
            data_type: string
            description: '{{ doc("closing_version") }}'

      - name: reopenings
        description: One row for each close that no longer counts.
        columns:
          - name: close_number
            data_type: int
            description: '{{ doc("close_number") }}'
          - name: reopened_at_utc
            data_type: timestamp
            description: '{{ doc("reopened_at_utc") }}'
          - name: reason
            data_type: string
            description: '{{ doc("reopened_because") }}'

      - name: closed_days
        description: One row for each close and each day that it covers, with the run that stood.
        columns:
          - name: close_number
            data_type: int
            description: '{{ doc("close_number") }}'
          - name: operating_day
            data_type: date
            description: '{{ doc("operating_day") }}'
          - name: run_id
            data_type: string
            description: '{{ doc("later_run_id") }}'
          - name: run_type
            data_type: string
            description: '{{ doc("run_type") }}'
          - name: run_as_of_utc
            data_type: timestamp
            description: '{{ doc("as_of_utc") }}'
          - name: run_published_at_utc
            data_type: timestamp
            description: '{{ doc("run_published_at_utc") }}'
          - name: basis
            data_type: string
            description: '{{ doc("cost_basis") }}'
          - name: priced_in_close
            data_type: int
            description: '{{ doc("priced_in_close") }}'

      - name: closed_intervals
        description: The energy and prices that a close froze, for the days that were new or had changed.
        columns:
          - name: close_number
            data_type: int
            description: '{{ doc("close_number") }}'
          - name: operating_day
            data_type: date
            description: '{{ doc("operating_day") }}'
          - name: interval_number
            data_type: int
            description: '{{ doc("interval_number") }}'
          - name: lse
            data_type: string
            description: '{{ doc("lse") }}'
          - name: qse
            data_type: string
            description: '{{ doc("qse") }}'
          - name: settlement_point
            data_type: string
            description: '{{ doc("settlement_point") }}'
          - name: nlal_mwh
            data_type: decimal(18,9)
            description: '{{ doc("nlal_mwh") }}'
          - name: energy_mwh
            data_type: decimal(18,9)
            description: '{{ doc("priced_mwh") }}'
          - name: price_usd_per_mwh
            data_type: decimal(18,6)
            description: '{{ doc("price_usd_per_mwh") }}'
          - name: is_plain_price
            data_type: boolean
            description: '{{ doc("is_plain_price") }}'
          - name: fee_usd_per_mwh
            data_type: decimal(18,6)
            description: '{{ doc("fee_usd_per_mwh") }}'
          - name: energy_usd
            data_type: decimal(18,6)
            description: '{{ doc("energy_usd") }}'
          - name: admin_fee_usd
            data_type: decimal(18,6)
            description: '{{ doc("admin_fee_usd") }}'

      - name: journals
        description: The rows that each close booked.
        columns:
          - name: close_number
            data_type: int
            description: '{{ doc("close_number") }}'
          - name: operating_month
            data_type: date
            description: '{{ doc("operating_month") }}'
          - name: operating_day
            data_type: date
            description: '{{ doc("operating_day") }}'
          - name: lse
            data_type: string
            description: '{{ doc("lse") }}'
          - name: qse
            data_type: string
            description: '{{ doc("qse") }}'
          - name: settlement_point
            data_type: string
            description: '{{ doc("settlement_point") }}'
          - name: previous_run_id
            data_type: string
            description: '{{ doc("earlier_run_id") }}'
          - name: run_id
            data_type: string
            description: '{{ doc("later_run_id") }}'
          - name: previous_basis
            data_type: string
            description: '{{ doc("previous_basis") }}'
          - name: basis
            data_type: string
            description: '{{ doc("cost_basis") }}'
          - name: volume_change_mwh
            data_type: decimal(18,9)
            description: '{{ doc("volume_change_mwh") }}'
          - name: ufe_change_mwh
            data_type: decimal(18,9)
            description: '{{ doc("ufe_moved_mwh") }}'
          - name: previous_usd
            data_type: decimal(18,2)
            description: '{{ doc("previous_usd") }}'
          - name: current_usd
            data_type: decimal(18,2)
            description: '{{ doc("current_usd") }}'
          - name: change_usd
            data_type: decimal(18,2)
            description: '{{ doc("change_usd") }}'
          - name: volume_usd
            data_type: decimal(18,2)
            description: '{{ doc("volume_usd") }}'
          - name: ufe_usd
            data_type: decimal(18,2)
            description: '{{ doc("ufe_change_usd") }}'
          - name: price_usd
            data_type: decimal(18,2)
            description: '{{ doc("price_usd") }}'
          - name: fee_usd
            data_type: decimal(18,2)
            description: '{{ doc("fee_usd") }}'
          - name: plain_price_intervals
            data_type: int
            description: '{{ doc("plain_price_intervals") }}'
          - name: lse_name
            data_type: string
            description: '{{ doc("lse_name") }}'
          - name: qse_name
            data_type: string
            description: '{{ doc("qse_name") }}'
