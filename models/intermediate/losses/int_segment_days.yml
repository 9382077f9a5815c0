version: 2

models:
  - name: int_segment_days
    description: Each segment's load over its whole day, before losses.
    config:
      meta:
        grain: [segment_id]
    columns:
      - name: kwh
        description: The day's load, in kWh.
