version: 2

models:
  - name: int_usage_ends
    description: The last day of each unbroken stretch of a premise's interval load.
    config:
      meta:
        grain: [esi_id, operating_day]
        protocol: ["11.2.2(3)(c)"]
    columns:
      - name: operating_day
        description: '{{ doc("operating_day") }}'

unit_tests:
  - name: a_stretch_of_load_ends_where_the_next_day_has_none
    description: >
      Premise 1 has load on the 1st and 2nd. The 3rd is from the wrong TDSP, the 4th is withdrawn, the 5th is only
      exports, and the 7th is today. So its stretches end on the 2nd and the 6th.
    model: int_usage_ends
    overrides:
      vars: {today: "2024-07-07"}
    given:
      - input: ref('int_meter_records')
        format: csv
        rows: |
          table_name,esi_id,channel,start_date,has_wrong_sender,is_deleted,received_at,record_id
          interval_usage,1,load,2024-07-01,false,false,2024-07-08,1
          interval_usage,1,load,2024-07-02,false,false,2024-07-08,2
          interval_usage,1,load,2024-07-03,true,false,2024-07-08,3
          interval_usage,1,load,2024-07-04,false,false,2024-07-08,4
          interval_usage,1,load,2024-07-04,false,true,2024-07-08,5
          interval_usage,1,generation,2024-07-05,false,false,2024-07-08,6
          interval_usage,1,load,2024-07-06,false,false,2024-07-08,7
          interval_usage,1,load,2024-07-07,false,false,2024-07-08,8
    expect:
      format: csv
      rows: |
        esi_id,operating_day
        1,2024-07-02
        1,2024-07-06
