version: 2

models:
  - name: int_compared_spans
    description: Each premise's registration over time, as each side has it.
    config:
      meta:
        grain: [side, esi_id, start_date]
        rulings: [R2]
    columns:
      - name: side
        description: '{{ doc("side") }}'
