version: 2

models:
  - name: int_segment_loads
    description: Each segment's load before losses.
    config:
      meta:
        grain: [segment_id, interval_number]
        protocol: ["11.4.5(1)"]
        rulings: [R9, R14, R21]
    columns:
      - name: interval_number
        description: '{{ doc("interval_number") }}'
      - name: load_mwh
        description: '{{ doc("load_mwh") }}'

unit_tests:
  - name: a_segment_sums_its_sources_less_exports
    description: >
      Segment 1: 1500 - 2000 kWh. Segment 2 takes the proxy's interval 13, 800 kWh, less 50. Segment 3 is
      profiled, and 4 is a tie.
    model: int_segment_loads
    given:
      - input: ref('int_polled_loads')
        rows: []
      - input: ref('int_segments')
        format: csv
        rows: |
          segment_id,operating_day,group_id,method,qse,settlement_point,load_type
          3,2024-07-10,7,default_profile,Q,LZ_WEST,retail
          4,2024-07-10,,actual,Q,DC_E,dc_tie_export
      - input: ref('int_actual_segment_days')
        format: csv
        rows: |
          segment_id,direction,int009
          1,1,1500
          1,-1,2000
          2,-1,50
      - input: ref('int_proxy_segment_days')
        format: csv
        rows: |
          segment_id,operating_day,proxy_interval_count,int009,int013
          2,2024-07-10,100,700,800
      - input: ref('int_proxy_intervals')
        format: csv
        rows: |
          operating_day,interval_number,proxy_interval_count,proxy_interval_number
          2024-07-10,9,96,9
          2024-07-10,9,100,13
      - input: ref('int_profiled_loads')
        format: csv
        rows: |
          group_id,method,interval_number,load_mwh
          7,default_profile,9,0.25
      - input: ref('stg_dc_tie_schedules')
        format: csv
        rows: |
          operating_day,interval_number,tie,qse,direction,energy_mwh
          2024-07-10,9,DC_E,Q,export,12
          2024-07-10,9,DC_E,Q,import,30
    expect:
      format: csv
      rows: |
        segment_id,interval_number,load_mwh
        1,9,-0.5
        2,9,0.75
        3,9,0.25
        4,9,12
