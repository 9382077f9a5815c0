version: 2

models:
  - name: int_export_reductions
    description: The kWh taken off each interval for a non-interval premise's exports.
    config:
      meta:
        grain: [group_id, start_date, stop_date]
        protocol: ["11.4.4.2(1)", "11.4.4.2(2)", "11.4.4.3(1)"]
        rulings: [R6]
    columns:
      - name: kwh_gen
        description: '{{ doc("kwh_gen") }}'
      - name: window_start_hour
        description: '{{ doc("window_start_hour") }}'
      - name: window_stop_hour
        description: '{{ doc("window_stop_hour") }}'
      - name: inside_kwh
        description: '{{ doc("inside_kwh") }}'
      - name: outside_kwh
        description: '{{ doc("outside_kwh") }}'

unit_tests:
  - name: exports_are_spread_by_technology
    description: >
      Five days with the autumn change, 484 intervals. PV: 400 / (5 x 16) = 5. Wind: 29280 x 0.65 / 240 = 79.3 by
      day, and 29280 x 0.35 / 244 = 42 by night. Other DG: 121 / 484 = 0.25. Other profiles get nothing.
    model: int_export_reductions
    given:
      - input: ref('int_read_groups')
        format: csv
        rows: |
          group_id,profile_type,weather_zone,start_date,stop_date,generation_kwh
          1,RESLOPV,COAST,2024-11-01,2024-11-06,400
          2,RESLOWD,COAST,2024-11-01,2024-11-06,29280
          3,BUSLODG,COAST,2024-11-01,2024-11-06,121
          4,RESLOWR,COAST,2024-11-01,2024-11-06,500
      - input: ref('int_read_period_profiles')
        format: csv
        rows: |
          profile_type,weather_zone,start_date,stop_date,read_days,read_intervals
          RESLOPV,COAST,2024-11-01,2024-11-06,5,484
          RESLOWD,COAST,2024-11-01,2024-11-06,5,484
          BUSLODG,COAST,2024-11-01,2024-11-06,5,484
          RESLOWR,COAST,2024-11-01,2024-11-06,5,484
    expect:
      format: csv
      rows: |
        group_id,window_start_hour,window_stop_hour,inside_kwh,outside_kwh
        1,11,15,5,0
        2,8,20,79.3,42
        3,0,0,0,0.25
