version: 2

models:
  - name: int_record_validations
    description: Whether each record of meter data fits its premise's registration, and which TDSP to tell.
    config:
      meta:
        grain: [file_id, table_name, esi_id, start_date]
        protocol: ["11.2.2(3)(a)", "11.2.2(3)(b)"]
        rulings: [R1]
    columns:
      - name: table_name
        description: '`interval_usage` or `meter_reads`.'
      - name: is_unregistered
        description: Whether no service period covers the record's first day.
      - name: tdsp
        description: '{{ doc("tdsp") }}'
      - name: outcome
        description: '{{ doc("record_outcome") }}'
