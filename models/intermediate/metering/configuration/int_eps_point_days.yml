version: 2

models:
  - name: int_eps_point_days
    description: Each metering point's configuration and the treatment of its load, by day.
    config:
      meta:
        grain: [operating_day, point_id]
        protocol: ["11.1.5(3)", "11.1.6(3)", "11.1.6(3) NPRR995", "11.1.6(4)", "11.1.6(4) NPRR1188"]
        rulings: [R2, R32]
