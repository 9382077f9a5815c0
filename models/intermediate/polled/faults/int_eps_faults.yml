version: 2

models:
  - name: int_eps_faults
    description: Every fault of a site, and whether it stops the run.
    config:
      meta:
        grain: [operating_day, site_id, fault]
        rulings: [R26, R33]
    columns:
      - name: fault
        description: '{{ doc("fault") }}'
      - name: stops_run
        description: '{{ doc("stops_run") }}'
