version: 2

models:
  - name: int_customer_premises
    description: The listed premises that were settled, with their segments.
    config:
      meta:
        grain: [operating_day, esi_id]
        rulings: [R1, R42]
    columns:
      - name: method
        description: '{{ doc("method") }}'
      - name: meter_type
        description: '{{ doc("meter_type") }}'
      - name: settled_mwh
        description: The day's load less exports, if the run has a row for each premise.
      - name: segment_number
        description: '{{ doc("segment_number") }}'
