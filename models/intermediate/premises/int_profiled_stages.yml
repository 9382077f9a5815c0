version: 2

models:
  - name: int_profiled_stages
    description: Each profiled premise's energy and exports at each stage.
    config:
      meta:
        grain: [operating_day, esi_id, stage]
        rulings: [R4, R5, R6]
    columns:
      - name: profiled_kwh
        description: '{{ doc("profiled_kwh") }}'
      - name: reduction_kwh
        description: '{{ doc("reduction_kwh") }}'
