version: 2

models:
  - name: int_segment_variances
    description: The intervals in which our segments and ERCOT's differ.
    config:
      meta:
        grain: [operating_day, run_type, interval_number, qse, lse, settlement_point, ufe_zone, profile_id, loss_code, tdsp]
