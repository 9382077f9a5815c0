version: 2

models:
  - name: fct_latest_esi_id_estimates
    description: |
      The rows of `fct_esi_id_estimates` from each day's latest run.

      {{ doc("page_fct_latest_esi_id_estimates") }}
    config:
      meta:
        grain: [operating_day, esi_id]
        rulings: [R35]
        kept: {part: runs, by: day}
    data_tests:
      - unique_key:
          name: fct_latest_esi_id_estimates_key
          arguments:
            columns: [operating_day, esi_id]
    columns:
      - name: run_id
        data_type: string
        description: '{{ doc("run_id") }}'
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
      - name: esi_id
        data_type: string
        description: '{{ doc("esi_id") }}'
      - name: method
        data_type: string
        description: '{{ doc("method") }}'
      - name: proxy_day
        data_type: date
        description: The day whose record was used. Null where a profile was.
      - name: lse
        data_type: string
        description: '{{ doc("lse") }}'
      - name: tdsp
        data_type: string
        description: '{{ doc("tdsp") }}'
      - name: profile_type
        data_type: string
        description: '{{ doc("profile_type") }}'
      - name: weather_zone
        data_type: string
        description: '{{ doc("weather_zone") }}'
      - name: meter_type
        data_type: string
        description: '{{ doc("meter_type") }}'
      - name: estimated_mwh
        data_type: decimal(18,9)
        description: '{{ doc("estimated_day_mwh") }}'
