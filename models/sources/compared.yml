version: 2

sources:
  - name: compared
    schema: "{{ target.schema ~ '_' if target.schema != 'main' }}ercot_das_compared"
    description: >
      The second workspace of `ercot-das compare`, which holds ERCOT's extracts. Each table has the columns of the input
      or the ledger's table that it is named after. They are empty unless the var `ercot_workspace` is set.
    tables:
      - name: files
      - name: interval_usage
      - name: meter_reads
      - name: service_history
      - name: statement_dates
