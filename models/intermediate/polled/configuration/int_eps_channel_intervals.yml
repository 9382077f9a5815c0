version: 2

models:
  - name: int_eps_channel_intervals
    description: Every interval of every channel that needs a value.
    config:
      meta:
        grain: [operating_day, interval_number, point_id, channel]
        protocol: ["11.1.1(1)"]
        rulings: [R27]
    columns:
      - name: interval_number
        description: '{{ doc("interval_number") }}'
      - name: channel
        description: '{{ doc("channel") }}'
      - name: quarter_hour
        description: '{{ doc("quarter_hour") }}'
