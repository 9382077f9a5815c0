version: 2

models:
  - name: rpt_true_up_readiness
    description: |
      Whether the run had data for enough BUSIDRRQ premises to be a true-up. A day with no such premise has no rows.

      {{ doc("page_rpt_true_up_readiness") }}
    config:
      meta: &meta
        grain: [operating_day, level, mre]
        protocol: ["11.1.10(1)(d)"]
        rulings: [R35]
    data_tests: [unique_grain]
    columns: &columns
      - name: run_id
        data_type: string
        description: '{{ doc("run_id") }}'
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
      - name: level
        data_type: string
        description: '{{ doc("readiness_level") }}'
      - name: tdsp
        data_type: string
        description: '{{ doc("readiness_tdsp") }}'
      - name: esi_id_count
        data_type: bigint
        description: '{{ doc("readiness_esi_id_count") }}'
      - name: with_data_count
        data_type: bigint
        description: '{{ doc("with_data_count") }}'
      - name: required_percent
        data_type: int
        description: '{{ doc("required_percent") }}'
      - name: percent_with_data
        data_type: double
        description: '{{ doc("percent_with_data") }}'
      - name: is_day_ready
        data_type: boolean
        description: '{{ doc("is_day_ready") }}'
      - name: is_ready
        data_type: boolean
        description: '{{ doc("is_ready") }}'
      - name: mre
        data_type: string
        description: '{{ doc("readiness_mre") }}'

  - name: draft_rpt_true_up_readiness
    description: The SQL of `rpt_true_up_readiness`, and its rows before the audits.
    config:
      meta: *meta
    data_tests:
      - unique_key:
          name: rpt_true_up_readiness_key
          arguments:
            columns: [operating_day, level, mre]
    columns: *columns

unit_tests:
  - name: a_true_up_needs_99_percent_and_90_at_each_large_meter_reading_entity
    description: >
      On the 10th, 18 of 20 and 297 of 300 are just enough, and C is too small to count. On the 11th, 17 of 20 is not,
      though 1,017 of 1,020 is: M reads ten meters at each of two TDSPs. On the 12th, 98 of 100 is enough for a TDSP
      alone. On the 13th, the ten polled meters are ERCOT's, which leaves A with too few to count.
    model: draft_rpt_true_up_readiness
    given:
      - input: ref('int_true_up_premises')
        format: sql
        rows: |
          select make_date(2024, 7, day) as operating_day, tdsp, mre, is_polled, number < with_data as has_data
          from (values
            (10, 'A', null, false, 20, 18), (10, 'B', null, false, 279, 279), (10, 'C', null, false, 1, 0),
            (11, 'A', 'M', false, 10, 10), (11, 'B', 'M', false, 10, 7), (11, 'B', 'B', false, 1000, 1000),
            (12, 'A', null, false, 100, 98),
            (13, 'A', null, false, 10, 0), (13, 'A', null, true, 10, 10)
          ) as kinds (day, tdsp, mre, is_polled, premise_count, with_data)
          inner join range(1000) as numbers (number) on number < premise_count
    expect:
      format: csv
      rows: |
        operating_day,level,mre,tdsp,esi_id_count,with_data_count,is_ready,is_day_ready
        2024-07-10,tdsp,A,A,20,18,true,true
        2024-07-10,tdsp,B,B,279,279,true,true
        2024-07-10,tdsp,C,C,1,0,true,true
        2024-07-10,market,ALL,ALL,300,297,true,true
        2024-07-11,mre,M,ALL,20,17,false,false
        2024-07-11,tdsp,B,B,1000,1000,true,false
        2024-07-11,market,ALL,ALL,1020,1017,true,false
        2024-07-12,tdsp,A,A,100,98,true,false
        2024-07-12,market,ALL,ALL,100,98,false,false
        2024-07-13,tdsp,A,A,10,0,true,false
        2024-07-13,mre,ERCOT,A,10,10,true,false
        2024-07-13,market,ALL,ALL,20,10,false,false
