version: 2

models:
  - name: stg_system_load
    description: System load on the run's days, as of the run.
    config:
      meta:
        grain: [operating_day, interval_number, basis, area]
    columns:
      - name: interval_number
        description: '{{ doc("interval_number") }}'
      - name: siel_mwh
        description: The system's load in the interval (SIEL).
