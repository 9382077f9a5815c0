version: 2

models:
  - name: int_eps_interpolations
    description: Straight lines across gaps of up to an hour.
    config:
      meta:
        grain: [quarter_hour, point_id, channel]
        protocol: ["11.1.4(2)"]
        rulings: [R28]
    columns:
      - name: mwh
        description: The value on the straight line across the gap.
      - name: uncompensated_mwh
        description: '{{ doc("uncompensated_mwh") }}'

unit_tests:
  - name: a_gap_of_an_hour_is_bridged_and_a_longer_one_is_not
    description: >
      From 10 to 20 in five steps is 2 a step. The gap from 7 to 11 is five intervals long, and 13 has nothing after
      it.
    model: int_eps_interpolations
    given:
      - input: ref('int_eps_channel_intervals')
        format: csv
        rows: |
          point_id,channel,quarter_hour
          P,load,1
          P,load,2
          P,load,3
          P,load,4
          P,load,5
          P,load,6
          P,load,7
          P,load,9
          P,load,11
          P,load,13
      - input: ref('int_eps_measurements')
        format: csv
        rows: |
          point_id,channel,quarter_hour,mwh
          P,load,0,99
          P,load,1,10
          P,load,6,20
          P,load,12,50
    expect:
      format: csv
      rows: |
        quarter_hour,mwh
        2,12
        3,14
        4,16
        5,18
