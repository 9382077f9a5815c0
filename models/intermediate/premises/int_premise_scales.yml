version: 2

models:
  - name: int_premise_scales
    description: Each profiled premise's own scale.
    config:
      meta:
        grain: [operating_day, esi_id]
        protocol: ["11.4.2(3)", "11.4.4.1(2)"]
        rulings: [R4, R5]
    columns:
      - name: period_profile_kwh
        description: '{{ doc("period_profile_kwh") }}'
      - name: day_profile_kwh
        description: '{{ doc("day_profile_kwh") }}'
      - name: scale
        description: '{{ doc("scale") }}'
