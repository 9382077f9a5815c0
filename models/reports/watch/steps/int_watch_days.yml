version: 2

models:
  - name: int_watch_days
    description: Each day on which a premise looks wrong, and each estimated day of an interval premise.
    config:
      meta:
        grain: [operating_day, esi_id]
        rulings: [R43]
        kept: {part: comparisons, by: month}
    columns:
      - name: kind
        description: '{{ doc("watch_kind") }}'
      - name: kwh
        description: The day's load, before exports.
      - name: usual_kwh
        description: '{{ doc("usual_kwh") }}'
      - name: mwh_at_stake
        description: '{{ doc("watch_mwh") }}'
      - name: usd_at_stake
        description: '{{ doc("watch_usd") }}'
