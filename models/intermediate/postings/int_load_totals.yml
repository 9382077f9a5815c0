version: 2

models:
  - name: int_load_totals
    description: The segments summed by QSE, TDSP, settlement point and load type.
    config:
      meta:
        grain: [operating_day, interval_number, qse, tdsp, settlement_point, load_type]
        protocol: ["11.5.1(1)"]
