version: 2

models:
  - name: int_read_differences
    description: The meter reads that differ on a compared day, with the energy at stake.
    config:
      meta:
        grain: [esi_id, first_day]
        protocol: ["11.3.2(1)"]
    columns:
      - name: kind
        description: '{{ doc("difference_kind") }}'
      - name: detail
        description: '{{ doc("difference_detail") }}'
      - name: mwh_at_stake
        description: '{{ doc("mwh_at_stake") }}'
