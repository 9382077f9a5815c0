version: 2

models:
  - name: int_eps_retrievals
    description: Each retrieval, and whether it is rejected for an overlap.
    config:
      meta:
        grain: [meter_id, channel, retrieved_at]
        protocol: ["11.1.4(1)(f)"]
        rulings: [R28]
    columns:
      - name: start_quarter_hour
        description: '{{ doc("start_quarter_hour") }}'
      - name: stop_quarter_hour
        description: '{{ doc("stop_quarter_hour") }}'
      - name: overlapped_retrieved_at
        description: '{{ doc("overlapped_retrieved_at") }}'
      - name: is_rejected
        description: '{{ doc("is_rejected") }}'

unit_tests:
  - name: an_overlapping_retrieval_is_rejected_unless_it_is_a_correction
    description: >
      The second begins where the first ends. The third begins an interval before the second ends, and the fourth says
      that it corrects. Another channel overlaps nothing.
    model: int_eps_retrievals
    given:
      - input: ref('stg_eps_retrievals')
        format: csv
        rows: |
          meter_id,channel,retrieved_at,start_time,stop_time,is_correction
          M,load,2024-07-11 01:00:00,2024-07-10 05:00:00,2024-07-10 12:00:00,false
          M,load,2024-07-11 02:00:00,2024-07-10 12:00:00,2024-07-10 18:00:00,false
          M,load,2024-07-11 03:00:00,2024-07-10 17:45:00,2024-07-11 00:00:00,false
          M,load,2024-07-11 04:00:00,2024-07-10 05:00:00,2024-07-11 00:00:00,true
          M,generation,2024-07-11 05:00:00,2024-07-10 05:00:00,2024-07-11 00:00:00,false
    expect:
      format: csv
      rows: |
        retrieved_at,is_rejected
        2024-07-11 01:00:00,false
        2024-07-11 02:00:00,false
        2024-07-11 03:00:00,true
        2024-07-11 04:00:00,false
        2024-07-11 05:00:00,false
