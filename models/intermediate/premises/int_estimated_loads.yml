version: 2

models:
  - name: int_estimated_loads
    description: Each estimated premise's load over the day.
    config:
      meta:
        grain: [operating_day, esi_id]
        protocol: ["11.4.1(1)"]
        rulings: [R14]
    columns:
      - name: proxy_day
        description: '{{ doc("proxy_day") }}'
      - name: estimated_mwh
        description: '{{ doc("estimated_day_mwh") }}'
