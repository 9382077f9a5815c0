version: 2

models:
  - name: int_segment_dates
    description: The segments of each reported day.
    config:
      meta:
        grain: [operating_day, qse, lse, settlement_point, ufe_zone, profile_id, loss_code, tdsp, load_type, method]
        kept: {part: runs, by: month}
