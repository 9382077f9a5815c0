version: 2

models:
  - name: int_wrong_senders
    description: The meter data that came from the wrong TDSP, over all days.
    config:
      meta:
        grain: [table_name, record_id]
        protocol: ["11.2.2(3)(b)"]
    columns:
      - name: table_name
        description: '`interval_usage` or `meter_reads`.'
