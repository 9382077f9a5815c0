version: 2

models:
  - name: stg_ercot_segments
    description: ERCOT's segment figures for the report's days, as of the report.
    config:
      meta:
        grain: [operating_day, run_type, stage, qse, lse, settlement_point, ufe_zone, profile_id, loss_code, tdsp]
