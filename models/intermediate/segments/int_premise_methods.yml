version: 2

models:
  - name: int_premise_methods
    description: How each premise's load is found.
    config:
      meta:
        grain: [operating_day, esi_id]
        protocol: ["11.4.1(1)"]
    columns:
      - name: method
        description: '{{ doc("method") }}'
      - name: proxy_day
        description: '{{ doc("proxy_day") }}'
