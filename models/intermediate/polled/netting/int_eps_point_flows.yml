version: 2

models:
  - name: int_eps_point_flows
    description: Each point's channels, with its load divided into auxiliary and charging load.
    config:
      meta:
        grain: [operating_day, interval_number, point_id]
        protocol:
          - "11.1.6(3)(a)"
          - "11.1.6(4)"
          - "11.1.6(5)"
          - "11.1.6(5)(a)"
          - "11.1.6(5)(b)"
          - "11.1.6(6)(a)"
          - "11.1.6(4)(g) NPRR1188"
          - "11.1.6(6)(a)(i) NPRR995"
          - "11.1.6(6)(b)(i) NPRR995"
          - "11.1.6(7)(a) NPRR995"
    columns:
      - name: is_complete
        description: '{{ doc("is_complete") }}'
      - name: generation_mwh
        description: '{{ doc("generation_mwh") }}'
      - name: load_mwh
        description: '{{ doc("load_mwh") }}'
      - name: auxiliary_mwh
        description: The part of the point's load that is auxiliary, telemetered or by default.
      - name: charging_mwh
        description: The point's load less its auxiliary load. For a CLR, its whole load.
      - name: excluded_mwh
        description: The point's load, if it is excluded from the netting.
      - name: telemetered_mwh
        description: The point's auxiliary channel, with no cap.

unit_tests:
  - name: auxiliary_load_is_telemetered_or_has_a_default
    description: >
      At 100 MW, X is 3.75 MWh. Of 2 it takes all, of 10 it takes 3.75, and of 30 the 15%, which is 4.5. Telemetry of
      6 leaves nothing of 5, and telemetry of 1 leaves 4.
    model: int_eps_point_flows
    given:
      - input: ref('int_eps_values')
        format: csv
        rows: |
          operating_day,point_id,interval_number,channel,mwh
          2024-07-10,TOTAL,1,load,2
          2024-07-10,TOTAL,2,load,10
          2024-07-10,TOTAL,3,load,30
          2024-07-10,TOLD,1,load,5
          2024-07-10,TOLD,1,auxiliary,6
          2024-07-10,TOLD,2,load,5
          2024-07-10,TOLD,2,auxiliary,1
          2024-07-10,ALONE,1,load,7
      - input: ref('int_eps_point_days')
        format: csv
        rows: |
          operating_day,point_id,auxiliary_load,nameplate_mw
          2024-07-10,TOTAL,default,100
          2024-07-10,TOLD,telemetered,
          2024-07-10,ALONE,none,
    expect:
      format: csv
      rows: |
        point_id,interval_number,auxiliary_mwh,charging_mwh
        TOTAL,1,2,0
        TOTAL,2,3.75,6.25
        TOTAL,3,4.5,25.5
        TOLD,1,5,0
        TOLD,2,1,4
        ALONE,1,0,7
