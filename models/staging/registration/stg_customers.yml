version: 2

models:
  - name: stg_customers
    description: Each premise's customer, as the list stands, in spans that do not overlap.
    config:
      meta:
        grain: [esi_id, start_date]
        rulings: [R2, R42]
        context_of: [customers]
    columns:
      - name: start_date
        description: '{{ doc("start_date") }}'
      - name: stop_date
        description: '{{ doc("stop_date") }}'
      - name: is_contested
        description: '{{ doc("is_contested") }}'
