version: 2

models:
  - name: int_proxy_options
    description: The days that may stand in for a premise's missing one, in order of preference.
    config:
      meta:
        grain: [operating_day, esi_id, preference]
        protocol: ["11.4.3.1(1)(f)"]
        rulings: [R13]
    columns:
      - name: method
        description: '{{ doc("method") }}'
      - name: preference
        description: '{{ doc("preference") }}'
      - name: is_likely
        description: '{{ doc("is_likely") }}'

unit_tests:
  - name: weather_days_come_before_weekdays
    description: The plant takes no weather days, and the home only those of its own zone.
    model: int_proxy_options
    given:
      - input: ref('int_missing_usage')
        format: csv
        rows: |
          operating_day,esi_id,weather_zone,is_weather_sensitive
          2024-07-10,HOME,COAST,true
          2024-07-10,PLANT,COAST,false
      - input: ref('int_ws_proxy_days')
        format: csv
        rows: |
          operating_day,weather_zone,proxy_rank,proxy_day
          2024-07-10,COAST,3,2024-06-11
          2024-07-10,WEST,1,2024-06-12
      - input: ref('int_nws_proxy_days')
        format: csv
        rows: |
          operating_day,proxy_rank,proxy_day
          2024-07-10,1,2024-07-03
    expect:
      format: csv
      rows: |
        esi_id,method,proxy_day,preference
        HOME,ws_proxy,2024-06-11,3
        HOME,nws_proxy,2024-07-03,4
        PLANT,nws_proxy,2024-07-03,4
