version: 2

models:
  - name: int_eps_site_faults
    description: What is wrong with a site as a whole.
    config:
      meta:
        grain: [operating_day, site_id, fault]
        rulings: [R26]
    columns:
      - name: fault
        description: '{{ doc("fault") }}'
