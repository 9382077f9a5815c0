version: 2

models:
  - name: int_compared_usage
    description: The interval records of both sides.
    config:
      meta:
        grain: [side, esi_id, operating_day, channel]
    columns:
      - name: side
        description: '{{ doc("side") }}'
      - name: intervals_hash
        description: A hash of the day's intervals, in their order.
