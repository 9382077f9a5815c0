version: 2

models:
  - name: int_eps_long_gaps
    description: The intervals that need a value from an earlier day.
    config:
      meta:
        grain: [quarter_hour, point_id, channel]
        rulings: [R28]
