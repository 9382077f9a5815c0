version: 2

models:
  - name: int_premise_stages
    description: Each premise's energy at the four stages.
    config:
      meta:
        grain: [operating_day, esi_id]
