version: 2

models:
  - name: int_eps_esi_id_loads
    description: The load that ERCOT puts on ESI IDs.
    config:
      meta:
        grain: [operating_day, interval_number, site_id, esi_id]
        protocol:
          - "11.1.6(6)(c)"
          - "11.1.8(1)"
          - "11.1.9(1)"
          - "11.1.10(1)(a)"
          - "13.4.1(1)"
          - "11.1.6(4)(c) NPRR1188"
          - "11.1.6(4)(e) NPRR1188"
        rulings: [R30, R33]
    columns:
      - name: esi_id
        description: '{{ doc("esi_id") }}'
      - name: load_mwh
        description: '{{ doc("load_mwh") }}'
      - name: is_measured
        description: False for a spare ESI ID, whose 0 says nothing of its premise's usage.
