version: 2

models:
  - name: rpt_true_up_readiness
    description: Whether the run had data for enough BUSIDRRQ premises to be a true-up. A day with no such premise has no rows.
    config:
      meta: &meta
        grain: [operating_day, level, tdsp]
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

  - name: draft_rpt_true_up_readiness
    description: The SQL of `rpt_true_up_readiness`, and its rows before the audits.
    config:
      meta: *meta
    data_tests:
      - unique_key:
          name: rpt_true_up_readiness_key
          arguments:
            columns: [operating_day, level, tdsp]
    columns: *columns

unit_tests:
  - name: a_true_up_needs_99_percent_and_90_at_each_large_tdsp
    description: >
      On the 10th, 18 of 20 and 297 of 300 are just enough, and C is too small to count. On the 11th,
      17 of 20 is not, though 1,017 of 1,020 is. On the 12th, 98 of 100 is enough for a TDSP alone.
    model: draft_rpt_true_up_readiness
    given:
      - input: ref('int_segments')
        format: csv
        rows: |
          operating_day,tdsp,profile_id,method,esi_id_count
          2024-07-10,A,BUSIDRRQ_COAST,actual,18
          2024-07-10,A,BUSIDRRQ_COAST,ws_proxy,2
          2024-07-10,A,BUSLRG_COAST,nws_proxy,50
          2024-07-10,B,BUSIDRRQ_COAST,actual,279
          2024-07-10,C,BUSIDRRQ_COAST,default_profile,1
          2024-07-11,A,BUSIDRRQ_COAST,actual,17
          2024-07-11,A,BUSIDRRQ_COAST,ws_proxy,3
          2024-07-11,B,BUSIDRRQ_COAST,actual,1000
          2024-07-12,A,BUSIDRRQ_COAST,actual,98
          2024-07-12,A,BUSIDRRQ_COAST,ws_proxy,2
    expect:
      format: csv
      rows: |
        operating_day,tdsp,esi_id_count,with_data_count,is_ready,is_day_ready
        2024-07-10,A,20,18,true,true
        2024-07-10,B,279,279,true,true
        2024-07-10,C,1,0,true,true
        2024-07-10,ALL,300,297,true,true
        2024-07-11,A,20,17,false,false
        2024-07-11,B,1000,1000,true,false
        2024-07-11,ALL,1020,1017,true,false
        2024-07-12,A,100,98,true,false
        2024-07-12,ALL,100,98,false,false
