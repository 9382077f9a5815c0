version: 2

models:
  - name: int_premise_methods
    description: How each premise's load is found.
    config:
      meta:
        grain: [operating_day, esi_id]
        protocol: ["11.4.1(1)"]
