version: 2

models:
  - name: int_customer_periods
    description: The listed premises' service periods, as each run had them.
    config:
      meta:
        grain: [run_id, esi_id, start_date]
        rulings: [R42]
