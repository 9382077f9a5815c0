version: 2

models:
  - name: int_likely_proxies
    description: The load records that a premise has on its weather-sensitive days and its last two like weekdays.
    config:
      meta:
        grain: [operating_day, esi_id, preference]
        protocol: ["11.4.3.1(1)(f)"]
        rulings: [R8]
    columns:
      - name: load_record_id
        description: '{{ doc("load_record_id") }}'
      - name: proxy_kwh
        description: '{{ doc("proxy_kwh") }}'
      - name: lowest_kwh
        description: The proxy record's lowest interval.

unit_tests:
  - name: only_a_day_with_a_standing_load_record_can_be_a_proxy
    description: >
      Rank 1 has only exports and rank 2 was withdrawn. Rank 3 was corrected by its TDSP, and then by a stranger.
    model: int_likely_proxies
    overrides:
      vars: {as_of_utc: "2024-08-01 00:00:00"}
    given:
      - input: ref('int_proxy_options')
        format: csv
        rows: |
          operating_day,esi_id,method,proxy_day,preference,is_likely
          2024-07-10,A,ws_proxy,2024-06-11,1,true
          2024-07-10,A,ws_proxy,2024-06-12,2,true
          2024-07-10,A,ws_proxy,2024-06-13,3,true
          2024-07-10,A,nws_proxy,2024-07-03,4,true
      - input: source('inputs', 'interval_usage')
        format: csv
        rows: |
          esi_id,operating_day,channel,received_at,is_deleted,record_id,sender
          A,2024-06-11,generation,2024-07-05,false,1,WIRES
          A,2024-06-12,load,2024-07-05,false,2,WIRES
          A,2024-06-12,load,2024-07-06,true,3,WIRES
          A,2024-06-13,load,2024-07-05,false,4,WIRES
          A,2024-06-13,load,2024-07-06,false,5,WIRES
          A,2024-06-13,load,2024-07-07,false,7,STRANGER
          A,2024-07-03,load,2024-07-05,false,6,WIRES
      - input: ref('stg_service_history')
        format: csv
        rows: |
          esi_id,start_date,tdsp
          A,2024-01-01,WIRES
    expect:
      format: csv
      rows: |
        esi_id,method,proxy_day,load_record_id
        A,ws_proxy,2024-06-13,5
        A,nws_proxy,2024-07-03,6
