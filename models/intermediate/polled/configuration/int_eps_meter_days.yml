version: 2

models:
  - name: int_eps_meter_days
    description: The master file of meters, by day.
    config:
      meta:
        grain: [operating_day, meter_id]
        protocol: ["11.1.2(1)"]
        rulings: [R2]
    columns:
      - name: precedence
        description: '{{ doc("precedence") }}'
