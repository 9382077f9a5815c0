version: 2

models:
  - name: int_arrived_loads
    description: Every version of the interval load of the premises and days that some run has estimated.
    config:
      meta:
        grain: [record_id]
    columns:
      - name: operating_day
        description: '{{ doc("operating_day") }}'

unit_tests:
  - name: arrived_load_is_of_an_estimated_premise_and_day
    description: >
      Two runs estimated premise 1 on the 1st. Its two versions of that day's load count once each. Its exports, its
      other day, a wrong TDSP's version and premise 2 do not.
    model: int_arrived_loads
    given:
      - input: ref('int_tested_spans')
        rows: []
      - input: ref('int_days')
        rows: []
      - input: ref('int_wrong_senders')
        rows: [{record_id: 5}]
      - input: ref('int_meter_records')
        format: csv
        rows: |
          table_name,esi_id,channel,start_date,record_id
          interval_usage,1,load,2024-07-01,1
          interval_usage,1,load,2024-07-01,2
          interval_usage,1,generation,2024-07-01,3
          interval_usage,1,load,2024-07-02,4
          interval_usage,1,load,2024-07-01,5
          interval_usage,2,load,2024-07-01,6
      - input: source('published', 'fct_esi_id_estimates')
        format: csv
        rows: |
          run_id,esi_id,operating_day
          initial,1,2024-07-01
          final,1,2024-07-01
    expect:
      format: csv
      rows: |
        record_id
        1
        2
