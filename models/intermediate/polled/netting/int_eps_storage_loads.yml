version: 2

models:
  - name: int_eps_storage_loads
    description: The load of storage and CLRs, sorted by how it is settled.
    config:
      meta:
        grain: [operating_day, interval_number, point_id]
        protocol:
          - "11.1.6(3)(a)"
          - "11.1.6(4)"
          - "11.1.6(5)"
          - "11.1.12(1)(b)"
          - "11.1.6(4)(e) NPRR1188"
          - "11.1.6(4)(f) NPRR1188"
          - "11.1.6(6)(b) NPRR995"
          - "11.1.6(7)(b)(iii) NPRR995"
        rulings: [R31, R32]
    columns:
      - name: wsl_mwh
        description: '{{ doc("eps_wsl_mwh") }}'
      - name: uncovered_mwh
        description: '{{ doc("uncovered_mwh") }}'
      - name: non_wsl_charging_mwh
        description: '{{ doc("non_wsl_charging_mwh") }}'
      - name: grid_supplied_mwh
        description: '{{ doc("grid_supplied_mwh") }}'
      - name: colocated_mwh
        description: '{{ doc("eps_colocated_mwh") }}'
      - name: accumulator_balance_mwh
        description: '{{ doc("accumulator_balance_mwh") }}'
      - name: accumulator_poi_lead_mwh
        description: '{{ doc("accumulator_poi_lead_mwh") }}'
