version: 2

models:
  - name: stg_dc_tie_schedules
    description: DC tie schedules on the run's days, as of the run.
    config:
      meta:
        grain: [operating_day, interval_number, tie, qse, direction]
    columns:
      - name: interval_number
        description: '{{ doc("interval_number") }}'
      - name: energy_mwh
        description: '{{ doc("energy_mwh") }}'
