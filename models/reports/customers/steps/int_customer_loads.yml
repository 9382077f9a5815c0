version: 2

models:
  - name: int_customer_loads
    description: The intervals of every listed premise that was settled.
    config:
      meta:
        grain: [operating_day, esi_id]
        rulings: [R42]
    columns:
      - name: load_mwh
        description: '{{ doc("load_mwh") }}'
      - name: is_shaped
        description: '{{ doc("is_shaped") }}'

unit_tests:
  - name: a_premise_whose_records_are_gone_takes_the_shape_of_the_rest_of_its_segment
    description: >
      The segment has 10 and 20 kWh, of which A's record has 4 and 2. That leaves 6 and 18, or a quarter and three
      quarters. B was settled at 8 kWh, and so gets 2 and 6.
    model: int_customer_loads
    given:
      - input: ref('int_customer_premises')
        format: csv
        rows: |
          operating_day,esi_id,customer,segment_number,settled_mwh
          2024-11-01,A,Acme,1,0.006
          2024-11-01,B,Acme,1,0.008
      - input: ref('int_customer_found_loads')
        format: csv
        rows: |
          operating_day,esi_id,segment_number,load_mwh,int001,int002
          2024-11-01,A,1,0.006,4,2
      - input: ref('int_customer_segments')
        format: csv
        rows: |
          segment_number,interval_number,load_mwh
          1,1,0.01
          1,2,0.02
    expect:
      format: csv
      rows: |
        esi_id,is_shaped,load_mwh,int001,int002
        A,false,0.006,4,2
        B,true,0.008,2,6
