version: 2

models:
  - name: int_missing_usage
    description: The interval premises with no load record, and whether each is estimated by the weather.
    config:
      meta:
        grain: [operating_day, esi_id]
        protocol: ["11.4.1(1)", "11.4.3(1)", "11.4.3(2)", "11.4.3(3)", "NPRR271 11.4.3"]
        rulings: [R10]
    columns:
      - name: is_weather_sensitive
        description: '{{ doc("is_weather_sensitive") }}'

unit_tests:
  - name: the_profile_type_decides_the_method
    description: Only BUSIDRRQ follows its own flag.
    model: int_missing_usage
    given:
      - input: ref('int_eps_premises')
        rows: []
      - input: ref('int_premise_days')
        format: csv
        rows: |
          esi_id,group_id,has_interval_meter,load_record_id
          LARGE,1,true,
          LARGE_DG,2,true,
          IDRRQ_WS,3,true,
          IDRRQ_NWS,4,true,
          HOME,5,true,
          RECEIVED,5,true,1
          MONTHLY,5,false,
      - input: ref('int_premise_groups')
        format: csv
        rows: |
          group_id,profile_type,weather_sensitivity
          1,BUSLRG,WS
          2,BUSLRGDG,WS
          3,BUSIDRRQ,WS
          4,BUSIDRRQ,NWS
          5,RESLOWR,NWS
    expect:
      format: csv
      rows: |
        esi_id,is_weather_sensitive
        LARGE,false
        LARGE_DG,false
        IDRRQ_WS,true
        IDRRQ_NWS,false
        HOME,true
