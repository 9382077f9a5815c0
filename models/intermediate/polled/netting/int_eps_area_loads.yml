version: 2

models:
  - name: int_eps_area_loads
    description: The metered load and own transmission losses of NOIEs and analysis zones.
    config:
      meta:
        grain: [operating_day, interval_number, site_id]
        protocol: ["11.1.8(1)", "13.4.1(1)", "13.4.1(2)", "13.4.1(3)", "13.4.2(2)", "13.4.2(3)"]
        rulings: [R18, R33]
    columns:
      - name: site_id
        description: '{{ doc("site_id") }}'
      - name: inflow_mwh
        description: '{{ doc("inflow_mwh") }}'
      - name: zone_load_mwh
        description: '{{ doc("zone_load_mwh") }}'
      - name: metered_load_mwh
        description: '{{ doc("metered_load_mwh") }}'
      - name: own_tlf
        description: '{{ doc("own_tlf") }}'
      - name: own_losses_mwh
        description: '{{ doc("own_losses_mwh") }}'
      - name: line_tlf
        description: The TLF that the area's line gives, which may be below 0.
