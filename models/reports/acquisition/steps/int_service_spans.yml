version: 2

models:
  - name: int_service_spans
    description: Service history without overlaps.
    config:
      meta:
        grain: [esi_id, start_date]
        protocol: ["11.2.2(3)(d)"]
        rulings: [R2]
        context_of: [loads]
    columns:
      - name: is_contested
        description: '{{ doc("is_contested") }}'
      - name: start_date
        description: '{{ doc("start_date") }}'
      - name: stop_date
        description: '{{ doc("stop_date") }}'

unit_tests:
  - name: an_overlap_is_cut_out_of_the_period_that_loses
    description: >
      L2's March, received later, splits L1's year. L3 follows after a gap. The second premise has one period.
    model: int_service_spans
    given:
      - input: ref('stg_service_history')
        format: csv
        rows: |
          esi_id,start_date,stop_date,lse,received_at,record_id
          1,2024-01-01,2025-01-01,L1,2024-01-01,1
          1,2024-03-01,2024-04-01,L2,2024-05-01,2
          1,2024-06-01,2024-07-01,EARLIER,2023-01-01,3
          1,2025-02-01,,L3,2024-01-01,4
          2,2024-01-01,,L1,2024-01-01,5
    expect:
      format: csv
      rows: |
        esi_id,start_date,stop_date,lse,is_contested
        1,2024-01-01,2024-03-01,L1,true
        1,2024-03-01,2024-04-01,L2,true
        1,2024-04-01,2025-01-01,L1,true
        1,2025-02-01,,L3,true
        2,2024-01-01,,L1,false
