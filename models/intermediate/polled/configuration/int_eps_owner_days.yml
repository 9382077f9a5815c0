version: 2

models:
  - name: int_eps_owner_days
    description: The resources that share each site, by day.
    config:
      meta:
        grain: [operating_day, site_id, resource_id]
        protocol: ["11.1.7(1)"]
        rulings: [R2, R30]
    columns:
      - name: owner_count
        description: '{{ doc("owner_count") }}'
      - name: owners_since
        description: '{{ doc("owners_since") }}'
