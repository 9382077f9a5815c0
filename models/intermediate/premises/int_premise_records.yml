version: 2

models:
  - name: int_premise_records
    description: The interval records behind each premise's load.
    config:
      meta:
        grain: [operating_day, esi_id, channel]
        rulings: [R8, R9]
