version: 2

models:
  - name: int_customer_found_loads
    description: The intervals of each listed premise whose records were found.
    config:
      meta:
        grain: [operating_day, esi_id]
        rulings: [R42]
    columns:
      - name: load_mwh
        description: '{{ doc("load_mwh") }}'
