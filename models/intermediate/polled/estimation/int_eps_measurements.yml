version: 2

models:
  - name: int_eps_measurements
    description: The best value that was supplied for each interval.
    config:
      meta:
        grain: [operating_day, interval_number, point_id, channel]
        protocol: ["11.1.4(2)"]
        rulings: [R28]
    columns:
      - name: quarter_hour
        description: '{{ doc("quarter_hour") }}'
      - name: value_source
        description: The edit, meter or SCADA value that stands for the interval.
      - name: meter_id
        description: '{{ doc("meter_id") }}'
      - name: uncompensated_mwh
        description: '{{ doc("uncompensated_mwh") }}'
