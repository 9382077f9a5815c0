version: 2

models:
  - name: int_summer_days
    description: The summer days of each tested premise, and which of them the test needs.
    config:
      meta:
        grain: [esi_id, operating_day]
        protocol: ["NPRR271(2)", "NPRR271(2)(b)"]
        rulings: [R15, R34]
    columns:
      - name: summer_year
        description: '{{ doc("summer_year") }}'
      - name: operating_day
        description: '{{ doc("operating_day") }}'
      - name: is_de_energized
        description: '{{ doc("is_de_energized") }}'
      - name: is_required
        description: '{{ doc("is_required") }}'
      - name: mean_temperature_f
        description: '{{ doc("mean_temperature_f") }}'

unit_tests:
  - name: the_test_needs_active_business_days_and_their_midrange
    description: >
      23 hours at 70 and one at 96 give 83, not their mean. 4 July is a holiday, the 5th lacks hours, and on the 8th
      the premise is de-energized.
    model: int_summer_days
    given:
      - input: ref('int_weather_tests')
        format: csv
        rows: |
          summer_year,test_number
          2024,0
          2024,1
      - input: ref('int_all_days')
        format: csv
        rows: |
          operating_day,is_business_day
          2024-07-03,true
          2024-07-04,false
          2024-07-05,true
          2024-07-06,false
          2024-07-08,true
          2024-07-09,true
      - input: ref('int_tested_spans')
        format: csv
        rows: |
          esi_id,start_date,stop_date,status,weather_zone
          1,2024-07-03,2024-07-06,active,COAST
          1,2024-07-08,2024-07-09,de_energized,COAST
      - input: ref('stg_temperatures')
        format: sql
        rows: |
          select
              'COAST' as weather_zone,
              case when n <= 24 then date '2024-07-03' else date '2024-07-05' end as operating_day,
              case when n = 15 then 96 else 70 end as temperature_f
          from range(1, 48) as numbers (n)
    expect:
      format: csv
      rows: |
        operating_day,is_de_energized,is_required,mean_temperature_f
        2024-07-03,false,true,83
        2024-07-04,false,false,
        2024-07-05,false,true,
        2024-07-08,true,false,
