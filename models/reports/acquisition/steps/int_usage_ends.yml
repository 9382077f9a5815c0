version: 2

models:
  - name: int_usage_ends
    description: The records of the last day of each unbroken stretch of a premise's interval load.
    config:
      meta:
        grain: [record_id]
        protocol: ["11.2.2(3)(c)"]
        kept: {part: usage, by: day}
    columns:
      - name: operating_day
        description: '{{ doc("operating_day") }}'

unit_tests:
  - name: a_stretch_of_load_ends_where_the_next_day_has_none
    description: >
      Premise 1 has load on the 1st, 2nd and 6th, and on the 7th, which is today. So its stretches end on the 2nd and
      the 6th, which was sent twice. Premise 2 has withdrawn the 4th, which leaves the 3rd.
    model: int_usage_ends
    overrides:
      vars: {today: "2024-07-07"}
    given:
      - input: ref('int_sent_loads')
        format: csv
        rows: |
          esi_id,operating_day,record_id
          1,2024-07-01,11
          1,2024-07-02,12
          1,2024-07-06,13
          1,2024-07-06,14
          1,2024-07-07,15
          2,2024-07-04,2
      - input: ref('int_withdrawing_loads')
        format: csv
        rows: |
          esi_id,operating_day,is_deleted,received_at,record_id
          2,2024-07-03,false,2024-07-08,1
          2,2024-07-04,false,2024-07-08,2
          2,2024-07-04,true,2024-07-08,3
          2,2024-07-07,false,2024-07-08,4
    expect:
      format: csv
      rows: |
        esi_id,operating_day,record_id
        1,2024-07-02,12
        1,2024-07-06,13
        1,2024-07-06,14
        2,2024-07-03,1
