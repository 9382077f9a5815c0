version: 2

models:
  - name: int_read_period_profiles
    description: The class profile's energy over each read period in use.
    config:
      meta:
        grain: [profile_type, weather_zone, start_date, stop_date]
        protocol: ["11.4.2(3)", "11.4.4.1(2)"]
        rulings: [R4, R6]
    columns:
      - name: read_days
        description: '{{ doc("read_days") }}'
      - name: read_intervals
        description: '{{ doc("read_intervals") }}'
      - name: profile_days
        description: '{{ doc("profile_days") }}'
      - name: profile_kwh
        description: '{{ doc("profile_kwh") }}'

unit_tests:
  - name: a_read_period_leaves_out_its_stop_date
    description: >
      20 + 30 kWh, over two days of which one has 100 intervals. The spring read has 96 + 92, and no profile.
    model: int_read_period_profiles
    given:
      - input: ref('int_read_groups')
        format: csv
        rows: |
          method,profile_type,weather_zone,start_date,stop_date
          actual,RESLOWR,COAST,2024-11-02,2024-11-04
          scaled_profile,RESLOWR,COAST,2024-03-09,2024-03-11
      - input: ref('stg_load_profiles')
        format: csv
        rows: |
          profile_type,weather_zone,operating_day,day_kwh
          RESLOWR,COAST,2024-11-01,10
          RESLOWR,COAST,2024-11-02,20
          RESLOWR,COAST,2024-11-03,30
          RESLOWR,COAST,2024-11-04,40
          RESLOWR,WEST,2024-11-03,50
    expect:
      format: csv
      rows: |
        start_date,read_days,read_intervals,profile_days,profile_kwh
        2024-11-02,2,196,2,50
        2024-03-09,2,188,0,
