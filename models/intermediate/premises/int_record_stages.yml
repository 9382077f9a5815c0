version: 2

models:
  - name: int_record_stages
    description: Each interval record's energy at each stage.
    config:
      meta:
        grain: [operating_day, esi_id, channel, stage]
        rulings: [R14]
    columns:
      - name: kwh
        description: The record's energy over the day, at this stage.
