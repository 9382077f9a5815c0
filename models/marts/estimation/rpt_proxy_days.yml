version: 2

models:
  - name: rpt_proxy_days
    description: |
      The three weather-sensitive proxy days of each weather zone and day.

      {{ doc("page_rpt_proxy_days") }}
    config:
      meta: &meta
        grain: [operating_day, weather_zone, proxy_rank]
        protocol: ["11.4.3.3(1)"]
        rulings: [R11, R12]
        audience: [secure]
    data_tests: [unique_grain]
    columns: &columns
      - name: run_id
        data_type: string
        description: '{{ doc("run_id") }}'
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
      - name: weather_zone
        data_type: string
        description: '{{ doc("weather_zone") }}'
      - name: proxy_rank
        data_type: int
        description: '{{ doc("proxy_rank") }}'
      - name: proxy_day
        data_type: date
        description: '{{ doc("proxy_day") }}'

  - name: draft_rpt_proxy_days
    description: The SQL of `rpt_proxy_days`, and its rows before the audits.
    config:
      meta: *meta
    data_tests:
      - unique_key:
          name: rpt_proxy_days_key
          arguments:
            columns: [operating_day, weather_zone, proxy_rank]
    columns: *columns
