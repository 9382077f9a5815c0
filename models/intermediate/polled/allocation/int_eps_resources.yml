version: 2

models:
  - name: int_eps_resources
    description: Each polled resource's generation, net load, WSL and co-located load.
    config:
      meta:
        grain: [operating_day, interval_number, site_id, resource_id]
        protocol: ["11.1.7(1)", "11.1.11(1)(b)"]
        rulings: [R30]
        stand_in:
          operating_day: date
          interval_number: int
          resource_id: string
          resource_entity: string
          qse: string
          settlement_point: string
          ufe_zone: string
          generation_mwh: decimal(18,9)
          load_mwh: decimal(18,9)
          wsl_mwh: decimal(18,9)
          colocated_mwh: decimal(18,9)
    columns:
      - name: wsl_mwh
        description: The resource's wholesale storage load.
      - name: colocated_mwh
        description: The resource's part of the load that co-located generation supplied (NPRR1188).
      - name: generation_mwh
        description: '{{ doc("generation_mwh") }}'
      - name: load_mwh
        description: '{{ doc("load_mwh") }}'
