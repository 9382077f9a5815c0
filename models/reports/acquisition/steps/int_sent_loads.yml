version: 2

models:
  - name: int_sent_loads
    description: Every version of interval load that the right TDSP sent.
    config:
      meta:
        grain: [record_id]
    columns:
      - name: operating_day
        description: '{{ doc("operating_day") }}'

unit_tests:
  - name: only_interval_load_from_the_right_tdsp_is_sent_load
    description: Record 2 is from the wrong TDSP, 3 is of exports, and 4 is a monthly read.
    model: int_sent_loads
    given:
      - input: ref('int_meter_records')
        format: csv
        rows: |
          table_name,channel,has_wrong_sender,record_id
          interval_usage,load,false,1
          interval_usage,load,true,2
          interval_usage,generation,false,3
          meter_reads,load,false,4
    expect:
      format: csv
      rows: |
        record_id
        1
