version: 2

models:
  - name: int_compared_spans
    description: Each premise's registration over time, as each side has it.
    config:
      meta:
        grain: [side, esi_id, start_date]
        rulings: [R2]
    columns:
      - name: is_contested
        description: '{{ doc("is_contested") }}'
      - name: start_date
        description: '{{ doc("start_date") }}'
      - name: stop_date
        description: '{{ doc("stop_date") }}'
      - name: side
        description: '{{ doc("side") }}'
