version: 2

models:
  - name: int_unused_meter_data
    description: Meter data that arrived for the run's days and is not settled.
    config:
      meta:
        grain: [operating_day, kind, subject, detail]
        protocol: ["11.2.2(3)(b)", "11.2.2(3)(d)"]
        rulings: [R1]
    columns:
      - name: operating_day
        description: '{{ doc("operating_day") }}'
      - name: kind
        description: '{{ doc("exception_kind") }}'
      - name: subject
        description: '{{ doc("exception_subject") }}'
      - name: detail
        description: '{{ doc("exception_detail") }}'

unit_tests:
  - name: data_for_a_premise_that_is_not_settled_is_reported
    description: A read is reported on each day that it covers, and a wrongly sent one on its first.
    model: int_unused_meter_data
    overrides:
      vars: {from_day: "2024-07-10", to_day: "2024-07-10"}
    given:
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day
          2024-07-10
      - input: ref('stg_meter_reads')
        format: csv
        rows: |
          esi_id,start_date,stop_date
          OFF,2024-07-01,2024-08-01
          EARLIER,2024-06-01,2024-07-10
      - input: ref('stg_interval_usage')
        format: csv
        rows: |
          esi_id,operating_day,channel,record_id
          ON,2024-07-10,load,1
          ON,2024-07-10,generation,2
          STRAY,2024-07-10,load,3
          STRAY,2024-07-10,generation,4
      - input: ref('int_premise_days')
        format: csv
        rows: |
          operating_day,esi_id,load_record_id
          2024-07-10,ON,1
      - input: ref('stg_service_history')
        format: csv
        rows: |
          esi_id
          ON
          OFF
      - input: ref('stg_interval_usage_wrong_senders')
        format: csv
        rows: |
          esi_id,data_day
          ON,2024-07-10
      - input: ref('stg_meter_reads_wrong_senders')
        format: csv
        rows: |
          esi_id,data_day
          OFF,2024-06-01
    expect:
      format: csv
      rows: |
        kind,subject
        inactive_esi_id,OFF
        unknown_esi_id,STRAY
        wrong_sender,ON
