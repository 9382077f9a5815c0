version: 2

models:
  - name: int_watch_periods
    description: The suspects' service periods, as each run had them.
    config:
      meta:
        grain: [run_id, esi_id, start_date]
        rulings: [R43]
