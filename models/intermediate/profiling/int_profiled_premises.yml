version: 2

models:
  - name: int_profiled_premises
    description: Each profiled premise with its method and the read that scales it.
    config:
      meta:
        grain: [operating_day, esi_id]
        protocol: ["11.4.2(1)", "11.4.2(4)", "11.4.4.1(1)"]
        rulings: [R3, R4, R5, R6]
    columns:
      - name: read_record_id
        description: '{{ doc("read_record_id") }}'
      - name: generation_kwh
        description: What the premise sent to the grid over its read's period.
      - name: method
        description: '{{ doc("method") }}'

unit_tests:
  - name: a_covering_read_then_the_latest_within_twelve_months
    description: >
      Of two covering reads, the one received last wins. A read that stops on the day does not cover it, and loses
      its exports. An interval meter's covering read is only billing data.
    model: int_profiled_premises
    given:
      - input: ref('int_premises_to_profile')
        format: csv
        rows: |
          operating_day,esi_id,takes_covering_read,takes_earlier_read
          2024-07-10,COVERED,true,true
          2024-07-10,JUST_ENDED,true,true
          2024-07-10,YEAR_OLD,true,true
          2024-07-10,TOO_OLD,true,true
          2024-07-10,INTERVAL,false,true
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day,twelve_months_before
          2024-07-10,2023-07-10
      - input: ref('stg_meter_reads')
        format: csv
        rows: |
          esi_id,start_date,stop_date,kwh,generation_kwh,received_at
          COVERED,2024-06-01,2024-07-01,100,1,2024-07-30
          COVERED,2024-07-01,2024-07-20,200,2,2024-07-29
          COVERED,2024-07-05,2024-07-25,300,3,2024-07-26
          JUST_ENDED,2024-05-10,2024-06-10,400,4,2024-07-30
          JUST_ENDED,2024-06-10,2024-07-10,500,5,2024-07-11
          YEAR_OLD,2023-06-10,2023-07-10,600,,2023-07-11
          TOO_OLD,2023-06-09,2023-07-09,700,,2023-07-11
          INTERVAL,2024-06-01,2024-07-01,800,,2024-07-02
          INTERVAL,2024-07-01,2024-07-20,900,,2024-07-21
    expect:
      format: csv
      rows: |
        esi_id,method,kwh,generation_kwh
        COVERED,actual,200,2
        JUST_ENDED,scaled_profile,500,
        YEAR_OLD,scaled_profile,600,
        TOO_OLD,default_profile,,
        INTERVAL,scaled_profile,800,
