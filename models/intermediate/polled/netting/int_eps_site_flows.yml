version: 2

models:
  - name: int_eps_site_flows
    description: Each site's net generation or net load.
    config:
      meta:
        grain: [operating_day, interval_number, site_id]
        protocol:
          - "11.1.6(1)"
          - "11.1.6(2)"
          - "11.1.6(3)(b)"
          - "11.1.6(3)(c)"
          - "11.1.6(6)(b)"
          - "11.1.6(6) NPRR1188"
          - "11.1.6(6)(a)(ii) NPRR995"
          - "11.1.6(6)(b)(iv) NPRR995"
        rulings: [R30]
    columns:
      - name: is_complete
        description: '{{ doc("is_complete") }}'
      - name: poi_generation_mwh
        description: '{{ doc("poi_generation_mwh") }}'
      - name: poi_load_mwh
        description: '{{ doc("poi_load_mwh") }}'
      - name: wsl_charging_mwh
        description: '{{ doc("wsl_charging_mwh") }}'
      - name: grid_or_colocated_mwh
        description: '{{ doc("grid_or_colocated_mwh") }}'
      - name: excluded_mwh
        description: '{{ doc("excluded_mwh") }}'
      - name: excluded_without_esi_id_mwh
        description: '{{ doc("excluded_without_esi_id_mwh") }}'
      - name: net_mwh
        description: '{{ doc("net_mwh") }}'
      - name: net_generation_mwh
        description: '{{ doc("eps_net_generation_mwh") }}'
      - name: net_load_mwh
        description: '{{ doc("net_load_mwh") }}'
      - name: grid_supplied_mwh
        description: '{{ doc("grid_supplied_mwh") }}'
