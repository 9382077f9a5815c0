version: 2

models:
  - name: int_customer_odd_intervals
    description: Matched proxy days, polled load and reductions for exports, of the listed premises.
    config:
      meta:
        grain: [operating_day, esi_id, channel, interval_number]
        rulings: [R6, R14, R42]
    columns:
      - name: channel
        description: '{{ doc("channel") }}'
      - name: interval_number
        description: '{{ doc("interval_number") }}'
      - name: kwh
        description: The channel's energy in the interval.
