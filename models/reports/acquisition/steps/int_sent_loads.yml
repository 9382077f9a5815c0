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
      - input: ref('int_wrong_senders')
        rows: [{record_id: 2}]
      - input: ref('int_meter_records')
        format: csv
        rows: |
          table_name,channel,record_id
          interval_usage,load,1
          interval_usage,load,2
          interval_usage,generation,3
          meter_reads,load,4
    expect:
      format: csv
      rows: |
        record_id
        1
