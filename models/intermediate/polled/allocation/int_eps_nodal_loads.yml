version: 2

models:
  - name: int_eps_nodal_loads
    description: Grid-supplied load after losses and UFE, plus co-located load.
    config:
      meta:
        grain: [operating_day, interval_number, point_id]
        protocol: ["11.1.6(4)(a) NPRR1188", "11.1.6(4)(b) NPRR1188", "11.1.6(4)(d) NPRR1188"]
        rulings: [R32]
    columns:
      - name: grid_supplied_aml_mwh
        description: '{{ doc("grid_supplied_aml_mwh") }}'
      - name: nodal_load_mwh
        description: '{{ doc("nodal_load_mwh") }}'
