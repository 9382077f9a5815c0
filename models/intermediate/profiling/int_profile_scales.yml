version: 2

models:
  - name: int_profile_scales
    description: How many times its profile each group uses.
    config:
      meta:
        grain: [group_id, method]
        protocol: ["11.4.2(3)", "11.4.2(4)", "11.4.4.1(2)"]
        rulings: [R4, R5]
    columns:
      - name: scale
        description: '{{ doc("scale") }}'

unit_tests:
  - name: scale_is_read_energy_over_profile_energy
    description: 1500 / 1000 + 300 / 1200 = 1.75. Three premises without a read take the profile three times.
    model: int_profile_scales
    given:
      - input: ref('int_read_groups')
        format: csv
        rows: |
          group_id,method,profile_type,weather_zone,start_date,stop_date,esi_id_count,kwh
          1,actual,RESLOWR,COAST,2024-07-01,2024-07-31,2,1500
          1,actual,RESLOWR,COAST,2024-07-05,2024-08-05,1,300
          1,default_profile,RESLOWR,COAST,,,3,
      - input: ref('int_read_period_profiles')
        format: csv
        rows: |
          profile_type,weather_zone,start_date,stop_date,profile_kwh
          RESLOWR,COAST,2024-07-01,2024-07-31,1000
          RESLOWR,COAST,2024-07-05,2024-08-05,1200
    expect:
      format: csv
      rows: |
        method,scale
        actual,1.75
        default_profile,3
