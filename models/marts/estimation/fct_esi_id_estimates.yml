version: 2

models:
  - name: fct_esi_id_estimates
    description: |
      Each premise whose load was estimated on a day, and how.

      {{ doc("page_fct_esi_id_estimates") }}
    config:
      meta: &meta
        grain: [operating_day, esi_id]
        protocol: ["11.4.1(1)"]
    data_tests: [unique_grain]
    columns: &columns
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

  - name: draft_fct_esi_id_estimates
    description: The SQL of `fct_esi_id_estimates`, and its rows before the audits.
    config:
      meta: *meta
    data_tests:
      - unique_key:
          name: fct_esi_id_estimates_key
          arguments:
            columns: [operating_day, esi_id]
    columns: *columns
