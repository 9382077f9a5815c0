version: 2

models:
  - name: int_record_starts
    description: Each record of meter data, with its premise's registration on its first day.
    config:
      meta:
        grain: [file_id, table_name, esi_id, start_date]
        rulings: [R1]
    columns:
      - name: table_name
        description: '`interval_usage` or `meter_reads`.'
      - name: has_wrong_sender
        description: Whether another TDSP than the premise's sent the record.
      - name: is_unregistered
        description: Whether no service period covers the record's first day.
      - name: tdsp
        description: The record's sender, or else the premise's TDSP on its first day.
      - name: is_active
        description: Whether the premise is active on the record's first day.
