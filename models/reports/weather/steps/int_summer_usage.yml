version: 2

models:
  - name: int_summer_usage
    description: The tested premises' interval records of each summer.
    config:
      meta:
        grain: [record_id]
    columns:
      - name: operating_day
        description: '{{ doc("operating_day") }}'

unit_tests:
  - name: summer_usage_is_a_tested_premises_load_from_the_right_tdsp
    description: Of premise 1's records, only the load of 1 June counts. Premise 3 is not tested.
    model: int_summer_usage
    given:
      - input: ref('int_meter_records')
        format: csv
        rows: |
          table_name,esi_id,channel,start_date,kwh,has_wrong_sender
          interval_usage,1,load,2024-05-31,1,false
          interval_usage,1,load,2024-06-01,2,false
          interval_usage,1,load,2024-06-01,3,true
          interval_usage,1,generation,2024-06-01,4,false
          meter_reads,1,load,2024-06-01,5,false
          interval_usage,3,load,2024-06-01,6,false
      - input: ref('int_tested_spans')
        format: csv
        rows: |
          esi_id
          1
    expect:
      format: csv
      rows: |
        esi_id,kwh
        1,2
