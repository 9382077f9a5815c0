version: 2

models:
  - name: int_customer_scales
    description: The profile and the scale of each listed premise that was profiled.
    config:
      meta:
        grain: [operating_day, esi_id]
        rulings: [R4, R42]
    columns:
      - name: profile_type
        description: '{{ doc("profile_type") }}'
      - name: kwh_gen
        description: '{{ doc("kwh_gen") }}'
      - name: read_days
        description: '{{ doc("read_days") }}'
      - name: read_intervals
        description: '{{ doc("read_intervals") }}'
      - name: scale
        description: '{{ doc("scale") }}'
