version: 2

models:
  - name: int_eps_point_faults
    description: What is wrong with a metering point.
    config:
      meta:
        grain: [operating_day, site_id, fault]
    columns:
      - name: fault
        description: '{{ doc("fault") }}'
