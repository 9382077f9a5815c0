version: 2

models:
  - name: int_eps_weekday_measurements
    description: Measured values of earlier days, at the points that have a long gap.
    config:
      meta:
        grain: [quarter_hour, point_id, channel]
        rulings: [R13, R28]
    columns:
      - name: quarter_hour
        description: '{{ doc("quarter_hour") }}'
      - name: value_source
        description: The edit, meter or SCADA value that stands for the interval.
      - name: meter_id
        description: '{{ doc("meter_id") }}'
      - name: uncompensated_mwh
        description: '{{ doc("uncompensated_mwh") }}'
