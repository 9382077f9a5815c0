version: 2

models:
  - name: int_tested_spans
    description: The service history of the premises whose weather responsiveness is tested.
    config:
      meta:
        grain: [esi_id, start_date]
        protocol: ["NPRR271(1)"]
        rulings: [R34]
        context_of: [usage, estimates]
    columns:
      - name: profile_type
        description: '{{ doc("profile_type") }}'
      - name: weather_zone
        description: '{{ doc("weather_zone") }}'
      - name: meter_type
        description: '{{ doc("meter_type") }}'
      - name: weather_sensitivity
        description: '{{ doc("weather_sensitivity") }}'
