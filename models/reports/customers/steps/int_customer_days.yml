version: 2

models:
  - name: int_customer_days
    description: Each listed premise on each reported day.
    config:
      meta:
        grain: [operating_day, esi_id]
        rulings: [R42]
