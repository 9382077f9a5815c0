version: 2

models:
  - name: int_eps_resource_days
    description: The resources that are polled, by day.
    config:
      meta:
        grain: [operating_day, resource_id]
        rulings: [R26]
        stand_in:
          operating_day: date
          resource_id: string
    columns:
      - name: resource_id
        description: '{{ doc("resource_id") }}'
