version: 2

models:
  - name: int_compared_reads
    description: The meter reads of both sides.
    config:
      meta:
        grain: [side, esi_id, start_date]
    columns:
      - name: side
        description: '{{ doc("side") }}'
      - name: generation_kwh
        description: Energy sent to the grid over the period, or 0.
      - name: read_days
        description: '{{ doc("read_days") }}'
