version: 2

models:
  - name: int_eps_resource_days
    description: The resources that are polled, by day.
    config:
      meta:
        grain: [operating_day, resource_id]
        rulings: [R26]
    columns:
      - name: resource_id
        description: '{{ doc("resource_id") }}'
