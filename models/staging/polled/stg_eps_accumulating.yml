version: 2

models:
  - name: stg_eps_accumulating
    description: The points and meters whose earlier days an accumulator needs.
    config:
      meta:
        grain: [point_id, meter_id]
        rulings: [R31]
    columns:
      - name: first_day
        description: The earliest effective date of the accumulators that reach into the run.
