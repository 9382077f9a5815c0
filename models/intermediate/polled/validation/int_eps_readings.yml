version: 2

models:
  - name: int_eps_readings
    description: What each meter validly recorded.
    config:
      meta:
        grain: [operating_day, interval_number, meter_id, channel]
        protocol: ["11.1.4(1)(f)"]
        rulings: [R28]
    columns:
      - name: quarter_hour
        description: '{{ doc("quarter_hour") }}'
