version: 2

models:
  - name: int_eps_premises
    description: The ERCOT-read ESI IDs that are settled, with their group and the day's load.
    config:
      meta:
        grain: [operating_day, esi_id]
        protocol: ["11.1.10(1)(a)", "11.1.10(1)(c)"]
        rulings: [R1, R3]
        stand_in:
          operating_day: date
          esi_id: string
          group_id: int
          load_mwh: decimal(18,9)
    columns:
      - name: site_id
        description: '{{ doc("site_id") }}'
      - name: load_mwh
        description: '{{ doc("load_mwh") }}'
