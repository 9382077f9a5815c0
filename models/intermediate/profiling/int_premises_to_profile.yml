version: 2

models:
  - name: int_premises_to_profile
    description: The premises whose load comes from a profile, and the reads that each may take.
    config:
      meta:
        grain: [operating_day, esi_id]
        protocol: ["11.4.2(1)", "11.4.3.2(1)(b)"]
        rulings: [R3, R13]
    columns:
      - name: takes_covering_read
        description: '{{ doc("takes_covering_read") }}'
      - name: takes_earlier_read
        description: '{{ doc("takes_earlier_read") }}'

unit_tests:
  - name: a_new_interval_meter_keeps_its_read_for_ninety_days
    description: >
      90 days before 10 July is 11 April. DAY_90 was last profiled on that day and DAY_91 on the one before.
      OUTRANKED's profiled period lost to a later correction.
    model: int_premises_to_profile
    overrides:
      vars: {from_day: "2024-07-10", to_day: "2024-07-10"}
    given:
      - input: ref('int_missing_usage')
        format: csv
        rows: |
          operating_day,esi_id
          2024-07-10,DAY_90
          2024-07-10,DAY_91
          2024-07-10,OUTRANKED
          2024-07-10,PROXIED
      - input: ref('int_proxies')
        format: csv
        rows: |
          operating_day,esi_id
          2024-07-10,PROXIED
      - input: ref('stg_service_history')
        format: csv
        rows: |
          esi_id,start_date,stop_date,profile_id,received_at
          DAY_90,2024-01-01,2024-04-12,RESLOWR_COAST_NIDR_NWS_NOTOU,2024-01-01
          DAY_91,2024-01-01,2024-04-11,RESLOWR_COAST_NIDR_NWS_NOTOU,2024-01-01
          OUTRANKED,2024-02-01,,RESLOWR_COAST_NIDR_NWS_NOTOU,2024-02-01
          OUTRANKED,2024-01-01,,RESLOWR_COAST_IDR_WS_NOTOU,2024-07-01
      - input: ref('int_calendar')
        format: csv
        rows: |
          operating_day
          2024-04-10
          2024-04-11
          2024-07-09
      - input: ref('int_premise_days')
        format: csv
        rows: |
          operating_day,esi_id,has_interval_meter
          2024-07-10,MONTHLY,false
          2024-07-10,PROXIED,true
    expect:
      format: csv
      rows: |
        esi_id,takes_covering_read,takes_earlier_read
        MONTHLY,true,true
        DAY_90,false,true
        DAY_91,false,false
        OUTRANKED,false,false
