version: 2

models:
  - name: stg_generation
    description: Resource output and storage load on the run's days and the day before, as of the run.
    config:
      meta:
        grain: [operating_day, interval_number, resource_id, flow]
    columns:
      - name: interval_number
        description: '{{ doc("interval_number") }}'
      - name: energy_mwh
        description: '{{ doc("energy_mwh") }}'
