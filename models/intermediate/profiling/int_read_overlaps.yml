version: 2

models:
  - name: int_read_overlaps
    description: The reads that lose to an overlapping one.
    config:
      meta:
        grain: [operating_day, record_id]
        rulings: [R2]
