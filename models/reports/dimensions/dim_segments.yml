version: 2

models:
  - name: dim_segments
    description: |
      Every load segment of any run on the reported days. A fact joins to it on `segment_key`. The parts of the
      profile ID are null for a DC tie export.

      {{ doc("page_dim_segments") }}
    config:
      meta:
        grain: [qse, lse, settlement_point, ufe_zone, profile_id, loss_code, tdsp, load_type, method]
        rulings: [R16]
    data_tests:
      - unique_key:
          name: dim_segments_key
          arguments:
            columns: [segment_key]
    columns:
      - name: qse
        data_type: string
        description: '{{ doc("qse") }}'
      - name: lse
        data_type: string
        description: '{{ doc("lse") }}'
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
      - name: tdsp
        data_type: string
        description: '{{ doc("tdsp") }}'
      - name: load_type
        data_type: string
        description: '{{ doc("load_type") }}'
      - name: method
        data_type: string
        description: '{{ doc("method") }}'
      - name: ufe_category
        data_type: string
        description: '{{ doc("ufe_category") }}'
      - name: profile_type
        data_type: string
        description: '{{ doc("profile_type") }}'
      - name: weather_zone
        data_type: string
        description: '{{ doc("weather_zone") }}'
      - name: meter_type
        data_type: string
        description: '{{ doc("meter_type") }}'
      - name: weather_sensitivity
        data_type: string
        description: "`WS` if the premises are weather sensitive, and `NWS` if not."
      - name: tou_schedule
        data_type: string
        description: The time-of-use schedule, or `NOTOU`.
      - name: is_estimated
        data_type: boolean
        description: True for every method but `actual`.
      - name: first_day
        data_type: date
        description: The first reported day on which any run has it.
      - name: last_day
        data_type: date
        description: The last such day.
      - name: lse_name
        data_type: string
        description: '{{ doc("lse_name") }}'
      - name: qse_name
        data_type: string
        description: '{{ doc("qse_name") }}'
      - name: tdsp_name
        data_type: string
        description: '{{ doc("tdsp_name") }}'
      - name: segment_key
        data_type: string
        description: '{{ doc("segment_key") }}'
