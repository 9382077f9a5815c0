version: 2

models:
  - name: int_eps_spare_esi_ids
    description: The ESI IDs of points whose load is settled elsewhere.
    config:
      meta:
        grain: [operating_day, interval_number, point_id]
        rulings: [R30, R32]
    columns:
      - name: esi_id
        description: '{{ doc("esi_id") }}'
