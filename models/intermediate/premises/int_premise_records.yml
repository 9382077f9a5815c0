version: 2

models:
  - name: int_premise_records
    description: The interval records behind each premise's load.
    config:
      meta:
        grain: [operating_day, esi_id, channel]
        rulings: [R8, R9]
    columns:
      - name: channel
        description: '{{ doc("channel") }}'
      - name: record_day
        description: '{{ doc("record_day") }}'
      - name: record_id
        description: '{{ doc("record_id") }}'
      - name: record_interval_count
        description: '{{ doc("record_interval_count") }}'
