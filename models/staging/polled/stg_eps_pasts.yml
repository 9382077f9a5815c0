version: 2

models:
  - name: stg_eps_pasts
    description: The sites, points and meters whose earlier days a run needs.
    config:
      meta:
        grain: [site_id, point_id, meter_id]
        rulings: [R13, R31]
        stand_in:
          first_day: date
    columns:
      - name: netted_from
        description: The run's first day, or a year before it at a site that may give a proxy day.
      - name: first_day
        description: That day, or the earlier one from which an accumulator is worked out.
