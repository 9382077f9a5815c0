version: 2

models:
  - name: stg_meter_reads_wrong_senders
    description: The reads that another TDSP than the premise's sent.
    config:
      meta:
        grain: [record_id]
        protocol: ["11.2.2(3)(b)"]
        context_of: [loads]
    columns:
      - name: data_day
        description: '{{ doc("data_day") }}'

unit_tests:
  - name: a_sender_must_be_the_tdsp_of_the_day
    description: >
      A moved from OLD to NEW in June. A read with no sender, or of an unknown ESI ID, is not judged here.
    model: stg_meter_reads_wrong_senders
    overrides:
      vars: {as_of_utc: "2024-08-01 00:00:00"}
    given:
      - input: source('inputs', 'meter_reads')
        format: csv
        rows: |
          esi_id,start_date,sender,received_at,record_id
          A,2024-05-01,OLD,2024-07-01,1
          A,2024-05-01,NEW,2024-07-01,2
          A,2024-06-01,OLD,2024-07-01,3
          A,2024-06-01,NEW,2024-07-01,4
          A,2024-06-01,,2024-07-01,5
          A,2023-01-01,STRANGER,2024-07-01,6
          B,2024-06-01,STRANGER,2024-07-01,7
      - input: ref('stg_service_history')
        format: csv
        rows: |
          esi_id,start_date,stop_date,tdsp
          A,2024-01-01,2024-06-01,OLD
          A,2024-06-01,,NEW
    expect:
      format: csv
      rows: |
        record_id,sender,tdsp
        2,NEW,OLD
        3,OLD,NEW
        6,STRANGER,NEW
