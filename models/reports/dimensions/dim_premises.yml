version: 2

models:
  - name: dim_premises
    description: |
      Every premise, as it was last registered. For its registration on a given day, join a fact to `dim_segments`.

      {{ doc("page_dim_premises") }}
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

unit_tests:
  - name: a_premise_has_its_last_span_and_the_registration_that_wins_it
    description: Premise 1 is back with L1 from April, after a March with L2. Premise 2 has one period, which ended.
    model: dim_premises
    given:
      - input: ref('stg_service_history')
        format: csv
        rows: |
          esi_id,start_date,stop_date,lse,record_id
          1,2024-01-01,,L1,1
          1,2024-03-01,2024-04-01,L2,2
          2,2024-01-01,2024-02-01,L3,3
      - input: ref('int_last_periods')
        format: csv
        rows: |
          esi_id,record_id,start_date,stop_date
          1,1,2024-04-01,
    expect:
      format: csv
      rows: |
        esi_id,start_date,stop_date,lse
        1,2024-04-01,,L1
        2,2024-01-01,2024-02-01,L3
