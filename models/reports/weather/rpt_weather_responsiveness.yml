version: 2

models:
  - name: rpt_weather_responsiveness
    description: |
      The result of each weather responsiveness test, for each BUSIDRRQ premise.

      {{ doc("page_rpt_weather_responsiveness") }}
    config:
      meta:
        grain: [test_date, esi_id]
        protocol: ["NPRR271(1)", "NPRR271(3)", "NPRR271(6)", "NPRR271(7)", "NPRR271(8)"]
        rulings: [R34]
    data_tests:
      - unique_key:
          name: rpt_weather_responsiveness_key
          arguments:
            columns: [test_date, esi_id]
    columns:
      - name: summer_year
        data_type: int
        description: '{{ doc("summer_year") }}'
      - name: test_date
        data_type: date
        description: '{{ doc("test_date") }}'
      - name: is_retest
        data_type: boolean
        description: False for the annual test, true for a monthly one.
      - name: esi_id
        data_type: string
        description: '{{ doc("esi_id") }}'
      - name: tdsp
        data_type: string
        description: '{{ doc("tdsp") }}'
      - name: lse
        data_type: string
        description: '{{ doc("lse") }}'
      - name: profile_id
        data_type: string
        description: '{{ doc("profile_id") }}'
      - name: de_energized_day_count
        data_type: bigint
        description: '{{ doc("de_energized_day_count") }}'
      - name: required_day_count
        data_type: bigint
        description: '{{ doc("required_day_count") }}'
      - name: missing_day_count
        data_type: bigint
        description: '{{ doc("missing_day_count") }}'
      - name: r_square
        data_type: double
        description: '{{ doc("r_square") }}'
      - name: outcome
        data_type: string
        description: >
          `tested`, or why it keeps its class: `not_active`, `de_energized` or `data_missing`.
      - name: current_class
        data_type: string
        description: >
          `WS` or `NWS`, as registered on the day of the test.
      - name: new_class
        data_type: string
        description: The class that it should have.
      - name: requires_change
        data_type: boolean
        description: True if the two differ.

unit_tests:
  - name: a_premise_is_classed_or_keeps_its_class
    description: >
      0.6 is weather sensitive; just below it and flat are not. 61 of 122 days de-energized and 42 of 84 missing keep
      the class, and 60 and 41 do not. Only HALF and FEW are retested, as the others lack nothing or are out of
      service, and FEW is then complete. HOME has an advanced meter by now.
    model: rpt_weather_responsiveness
    given:
      - input: ref('int_weather_tests')
        format: csv
        rows: |
          summer_year,test_number,test_date
          2024,0,2024-11-15
          2024,1,2024-12-01
          2024,2,2025-01-01
      - input: ref('int_tested_spans')
        format: csv
        rows: |
          esi_id,start_date,stop_date,status,profile_type,weather_sensitivity
          AT,2020-01-01,,active,BUSIDRRQ,NWS
          BELOW,2020-01-01,,active,BUSIDRRQ,WS
          FLAT,2020-01-01,,active,BUSIDRRQ,WS
          DARK,2020-01-01,,active,BUSIDRRQ,NWS
          HALF,2020-01-01,,active,BUSIDRRQ,NWS
          FEW,2020-01-01,,active,BUSIDRRQ,NWS
          OFF,2024-11-01,2024-11-20,de_energized,BUSIDRRQ,NWS
          OFF,2024-11-20,,active,BUSIDRRQ,NWS
          GONE,2020-01-01,2024-10-01,active,BUSIDRRQ,NWS
          NEW,2024-10-01,,active,BUSIDRRQ,NWS
          HOME,2024-10-01,,active,BUSLOLF,WS
      - input: ref('int_weather_fits')
        format: csv
        rows: |
          summer_year,test_number,esi_id,de_energized_day_count,required_day_count,missing_day_count,r_square
          2024,0,AT,60,42,0,0.6
          2024,0,BELOW,0,84,0,0.599999
          2024,0,FLAT,0,84,0,
          2024,0,DARK,61,42,1,0.9
          2024,0,HALF,0,84,42,0.9
          2024,1,HALF,0,84,41,0.9
          2024,2,HALF,0,84,41,0.9
          2024,0,FEW,0,84,1,0.5
          2024,1,FEW,0,84,0,0.7
          2024,0,OFF,0,84,1,0.9
          2024,0,GONE,0,84,0,0.9
    expect:
      format: csv
      rows: |
        test_date,esi_id,outcome,new_class,requires_change
        2024-11-15,AT,tested,WS,true
        2024-11-15,BELOW,tested,NWS,true
        2024-11-15,FLAT,tested,NWS,true
        2024-11-15,DARK,de_energized,NWS,false
        2024-11-15,HALF,data_missing,NWS,false
        2024-12-01,HALF,tested,WS,true
        2025-01-01,HALF,tested,WS,true
        2024-11-15,FEW,tested,NWS,false
        2024-12-01,FEW,tested,WS,true
        2024-11-15,OFF,not_active,NWS,false
        2024-11-15,GONE,not_active,NWS,false
        2024-11-15,NEW,data_missing,NWS,false
