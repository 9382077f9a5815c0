version: 2

models:
  - name: dim_premises
    description: >
      Every premise, as it was last registered. For its registration on a given day, join a fact to `dim_segments`.
    config:
      meta:
        grain: [esi_id]
        rulings: [R2]
    data_tests:
      - unique_key:
          name: dim_premises_key
          arguments:
            columns: [esi_id]
    columns:
      - name: esi_id
        data_type: string
        description: '{{ doc("esi_id") }}'
      - name: start_date
        data_type: date
        description: '{{ doc("start_date") }}'
      - name: stop_date
        data_type: date
        description: '{{ doc("stop_date") }}'
      - name: status
        data_type: string
        description: "`active`, `de_energized` or `inactive`."
      - name: lse
        data_type: string
        description: '{{ doc("lse") }}'
      - name: tdsp
        data_type: string
        description: '{{ doc("tdsp") }}'
      - name: settlement_point
        data_type: string
        description: '{{ doc("settlement_point") }}'
      - name: ufe_zone
        data_type: string
        description: '{{ doc("ufe_zone") }}'
      - name: profile_id
        data_type: string
        description: '{{ doc("profile_id") }}'
      - name: loss_code
        data_type: string
        description: '{{ doc("loss_code") }}'
      - name: load_type
        data_type: string
        description: '{{ doc("load_type") }}'
      - name: profile_type
        data_type: string
        description: '{{ doc("profile_type") }}'
      - name: weather_zone
        data_type: string
        description: '{{ doc("weather_zone") }}'
      - name: meter_type
        data_type: string
        description: '{{ doc("meter_type") }}'
