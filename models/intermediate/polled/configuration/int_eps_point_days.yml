version: 2

models:
  - name: int_eps_point_days
    description: Each metering point's configuration and the treatment of its load, by day.
    config:
      meta:
        grain: [operating_day, point_id]
        protocol: ["11.1.5(3)", "11.1.6(3)", "11.1.6(3) NPRR995", "11.1.6(4)", "11.1.6(4) NPRR1188"]
        rulings: [R2, R32]
    columns:
      - name: channels
        description: 'The directions that are metered: those stated, or else `both` for a `poi` and `load` for the rest.'
      - name: is_at_poi
        description: '{{ doc("is_at_poi") }}'
      - name: is_storage
        description: '{{ doc("is_storage") }}'
      - name: has_accumulator
        description: '{{ doc("has_accumulator") }}'
      - name: excluded_esi_id
        description: '{{ doc("excluded_esi_id") }}'
      - name: compensation_pct
        description: '{{ doc("compensation_pct") }}'
      - name: treatment
        description: '{{ doc("treatment") }}'
      - name: is_netted
        description: '{{ doc("is_netted") }}'
      - name: fills_esi_id
        description: Whether the point's treatment puts load on its own ESI ID.
