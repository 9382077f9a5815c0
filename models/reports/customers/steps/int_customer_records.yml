version: 2

models:
  - name: int_customer_records
    description: The interval records behind each listed premise.
    config:
      meta:
        grain: [operating_day, esi_id, channel]
        rulings: [R3, R9, R42]
    columns:
      - name: operating_day
        description: '{{ doc("operating_day") }}'
      - name: channel
        description: '{{ doc("channel") }}'
      - name: record_day
        description: '{{ doc("record_day") }}'
      - name: record_interval_count
        description: '{{ doc("record_interval_count") }}'
      - name: interval_count
        description: '{{ doc("interval_count") }}'
