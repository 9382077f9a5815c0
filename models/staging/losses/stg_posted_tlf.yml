version: 2

models:
  - name: stg_posted_tlf
    description: Posted TLFs on the run's days, as of the run.
    config:
      meta:
        grain: [operating_day, interval_number, basis]
    columns:
      - name: interval_number
        description: '{{ doc("interval_number") }}'
      - name: tlf
        description: '{{ doc("tlf") }}'
