version: 2

models:
  - name: int_proxies
    description: The record that stands in for each missing day.
    config:
      meta:
        grain: [operating_day, esi_id]
        protocol: ["11.4.3.1(1)(f)", "11.4.3.2(1)(a)"]
        rulings: [R8, R13]
    columns:
      - name: load_record_id
        description: '{{ doc("load_record_id") }}'
      - name: proxy_kwh
        description: '{{ doc("proxy_kwh") }}'
      - name: lowest_kwh
        description: The proxy record's lowest interval. Null for a polled day.

unit_tests:
  - name: the_first_day_with_a_load_record_is_the_proxy
    description: >
      A has records on its third and fourth options. B was polled on its first and has a record on its second.
      C has both on its first, and takes the record.
    model: int_proxies
    given:
      - input: ref('int_likely_proxies')
        format: csv
        rows: |
          operating_day,esi_id,method,proxy_day,preference,load_record_id
          2024-07-10,A,nws_proxy,2024-07-03,4,6
          2024-07-10,A,ws_proxy,2024-06-13,3,5
          2024-07-10,B,ws_proxy,2024-06-12,2,8
          2024-07-10,C,ws_proxy,2024-06-11,1,9
      - input: ref('int_proxy_options')
        format: csv
        rows: |
          operating_day,esi_id,method,proxy_day,preference,is_likely
          2024-07-10,B,ws_proxy,2024-06-11,1,true
          2024-07-10,C,ws_proxy,2024-06-11,1,true
      - input: ref('int_eps_proxy_records')
        format: csv
        rows: |
          esi_id,operating_day
          B,2024-06-11
          C,2024-06-11
      - input: source('inputs', 'interval_usage')
        rows: []
      - input: ref('stg_service_history')
        rows: []
    expect:
      format: csv
      rows: |
        esi_id,method,proxy_day,load_record_id
        A,ws_proxy,2024-06-13,5
        B,ws_proxy,2024-06-11,
        C,ws_proxy,2024-06-11,9

  - name: older_weekdays_serve_only_premises_that_are_left
    description: A has a likely proxy. B's nearer record arrived after the as-of time. C has none.
    model: int_proxies
    overrides:
      vars: {as_of_utc: "2024-08-01 00:00:00"}
    given:
      - input: ref('int_likely_proxies')
        format: csv
        rows: |
          operating_day,esi_id,method,proxy_day
          2024-07-10,A,ws_proxy,2024-06-13
      - input: ref('int_proxy_options')
        format: csv
        rows: |
          operating_day,esi_id,method,proxy_day,preference,is_likely
          2024-07-10,A,nws_proxy,2024-06-19,6,false
          2024-07-10,B,nws_proxy,2024-06-19,6,false
          2024-07-10,B,nws_proxy,2024-06-12,7,false
          2024-07-10,C,nws_proxy,2024-06-19,6,false
      - input: source('inputs', 'interval_usage')
        format: csv
        rows: |
          esi_id,operating_day,channel,received_at,is_deleted,record_id
          A,2024-06-19,load,2024-07-05,false,1
          B,2024-06-19,load,2024-08-02,false,2
          B,2024-06-12,load,2024-07-05,false,3
      - input: ref('int_eps_proxy_records')
        rows: []
      - input: ref('stg_service_history')
        rows: []
    expect:
      format: csv
      rows: |
        esi_id,method,proxy_day
        A,ws_proxy,2024-06-13
        B,nws_proxy,2024-06-12
