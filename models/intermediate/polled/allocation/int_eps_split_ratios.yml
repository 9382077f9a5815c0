version: 2

models:
  - name: int_eps_split_ratios
    description: Each owner's share of a site's net generation.
    config:
      meta:
        grain: [operating_day, interval_number, site_id, resource_id]
        protocol: ["11.1.7(1)"]
        rulings: [R30]
    columns:
      - name: split_basis
        description: '{{ doc("split_basis") }}'
      - name: split_ratio
        description: '{{ doc("split_ratio") }}'
