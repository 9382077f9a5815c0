version: 2

models:
  - name: int_profiled_loads
    description: The profiled load of each group, less its exports.
    config:
      meta:
        grain: [group_id, method, interval_number]
        protocol: ["11.4.2(3)", "11.4.4.1(2)", "11.4.4.2(1)", "11.4.4.2(2)", "11.4.4.3(1)"]
        rulings: [R4, R5, R6]
    columns:
      - name: method
        description: '{{ doc("method") }}'
      - name: load_mwh
        description: '{{ doc("load_mwh") }}'

unit_tests:
  - name: the_scaled_profile_loses_exports_inside_the_clock_window
    description: >
      On the autumn day, 11:00 is interval 49 and 14:45 is 64. 10 x 2 kWh, less 5 + 1 inside the window. An
      estimate gets no reduction.
    model: int_profiled_loads
    given:
      - input: ref('int_profile_scales')
        format: csv
        rows: |
          operating_day,group_id,method,profile_type,weather_zone,scale
          2024-11-03,1,actual,RESLOPV,COAST,10
          2024-11-03,1,scaled_profile,RESLOPV,COAST,3
      - input: ref('int_profile_intervals')
        format: csv
        rows: |
          profile_type,weather_zone,operating_day,interval_number,profile_kwh
          RESLOPV,COAST,2024-11-03,48,2
          RESLOPV,COAST,2024-11-03,49,2
          RESLOPV,COAST,2024-11-03,64,2
          RESLOPV,COAST,2024-11-03,65,2
      - input: ref('int_intervals')
        format: csv
        rows: |
          operating_day,interval_number,clock_interval
          2024-11-03,48,44
          2024-11-03,49,45
          2024-11-03,64,60
          2024-11-03,65,61
      - input: ref('int_export_reductions')
        format: csv
        rows: |
          group_id,window_start_hour,window_stop_hour,inside_kwh,outside_kwh
          1,11,15,5,0
          1,11,15,1,0
    expect:
      format: csv
      rows: |
        method,interval_number,load_mwh
        actual,48,0.02
        actual,49,0.014
        actual,64,0.014
        actual,65,0.02
        scaled_profile,48,0.006
        scaled_profile,49,0.006
        scaled_profile,64,0.006
        scaled_profile,65,0.006
