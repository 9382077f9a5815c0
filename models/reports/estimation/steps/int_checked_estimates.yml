version: 2

models:
  - name: int_checked_estimates
    description: Each estimate beside the actual load that arrived later.
    config:
      meta:
        grain: [run_id, operating_day, esi_id]
        rulings: [R2, R3, R4]
    columns:
      - name: is_latest
        description: Whether the estimate is from its day's latest run.
      - name: method
        description: '{{ doc("method") }}'
      - name: actual_mwh
        description: The premise's actual load on the day, before exports and losses. Null until it arrives.
