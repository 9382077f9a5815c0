version: 2

models:
  - name: int_eps_accumulators
    description: The generation accumulator of each site that has one.
    config:
      meta:
        grain: [operating_day, interval_number, site_id]
        protocol:
          - "11.1.6(6)(b)(ii) NPRR995"
          - "11.1.6(6)(b)(iii) NPRR995"
          - "11.1.6(7)(b)(i) NPRR995"
          - "11.1.6(7)(b)(ii) NPRR995"
        rulings: [R31]
    columns:
      - name: charging_mwh
        description: The charging load that is set against the accumulator.
      - name: covered_mwh
        description: '{{ doc("covered_mwh") }}'
      - name: balance_mwh
        description: '{{ doc("balance_mwh") }}'
      - name: poi_lead_mwh
        description: '{{ doc("accumulator_poi_lead_mwh") }}'

unit_tests:
  - name: a_mixed_site_accumulates_the_lesser_output
    description: >
      The POI has sent out 5, 5 and 6 so far, and the storage 2, 9 and 9. With an opening balance of 1, that is 3, 6
      and 7 to cover charging of 4, 1 and 5, which leaves 0, 2 and 0.
    model: int_eps_accumulators
    given:
      - input: ref('int_eps_point_flows')
        format: csv
        rows: |
          operating_day,site_id,interval_number,quarter_hour,is_at_poi,has_accumulator,generation_mwh,charging_mwh
          2024-07-10,S,1,1,true,false,5,0
          2024-07-10,S,2,2,true,false,0,0
          2024-07-10,S,3,3,true,false,1,8
          2024-07-10,S,1,1,false,true,2,4
          2024-07-10,S,2,2,false,true,7,1
          2024-07-10,S,3,3,false,true,0,5
      - input: ref('int_eps_site_days')
        format: csv
        rows: |
          operating_day,site_id,accumulator_start_date,injections,opening_balance_mwh,first_poi_lead_mwh
          2024-07-10,S,2024-07-10,mixed,1,0
    expect:
      format: csv
      rows: |
        interval_number,covered_mwh,balance_mwh
        1,3,0
        2,1,2
        3,3,0
