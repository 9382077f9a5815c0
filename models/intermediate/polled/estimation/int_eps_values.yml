version: 2

models:
  - name: int_eps_values
    description: Each interval's value and source, before and after loss compensation.
    config:
      meta:
        grain: [operating_day, interval_number, point_id, channel]
        protocol: ["11.1.4(2)", "11.1.5(1)", "11.1.5(2)", "11.1.5(3)"]
        rulings: [R27, R28, R29]
    columns:
      - name: metered_mwh
        description: '{{ doc("metered_mwh") }}'
      - name: value_source
        description: '{{ doc("value_source") }}'
      - name: compensation_pct
        description: '{{ doc("compensation_pct") }}'
      - name: mwh
        description: '{{ doc("approved_mwh") }}'
      - name: uncompensated_mwh
        description: '{{ doc("uncompensated_mwh") }}'
      - name: raw_mwh
        description: The uncompensated part, or 0 if there is none.
      - name: direction
        description: -1 for generation, which losses lower, and 1 for load.

unit_tests:
  - name: compensation_lowers_generation_and_raises_load
    description: >
      At 1%, 100 generated is 99 and a load of 10 is 10.1. The backup meter compensates internally, so its 10 stays
      10. Of an estimate of 10, 4 came from a meter that does not, so it is 10.04.
    model: int_eps_values
    given:
      - input: ref('int_eps_channel_intervals')
        format: csv
        rows: |
          operating_day,point_id,channel,quarter_hour
          2024-07-10,P,generation,1
          2024-07-10,P,load,1
          2024-07-10,P,load,2
          2024-07-10,P,load,3
      - input: ref('int_eps_measurements')
        format: csv
        rows: |
          point_id,channel,quarter_hour,mwh,uncompensated_mwh,value_source
          P,generation,1,100,100,primary
          P,load,1,10,10,primary
          P,load,2,10,,backup
      - input: ref('int_eps_interpolations')
        format: csv
        rows: |
          point_id,channel,quarter_hour,mwh,uncompensated_mwh
          P,load,3,10,4
      - input: ref('int_eps_weekday_estimates')
        rows: []
      - input: ref('int_eps_point_days')
        format: csv
        rows: |
          operating_day,point_id,compensation_pct
          2024-07-10,P,1
    expect:
      format: csv
      rows: |
        channel,value_source,mwh
        generation,primary,99
        load,primary,10.1
        load,backup,10
        load,interpolation,10.04
