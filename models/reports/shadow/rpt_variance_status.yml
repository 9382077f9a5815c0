version: 2

models:
  - name: rpt_variance_status
    description: |
      What is left to do about each variance from ERCOT: whether it is open, and by when it must be disputed.

      {{ doc("page_rpt_variance_status") }}
    config:
      meta:
        grain: [run_type, operating_day, compared_with, qse, lse, settlement_point, ufe_zone, profile_id, loss_code, tdsp]
        rulings: [R35]
        kept: {part: comparisons, by: month}
    data_tests:
      - unique_key:
          name: rpt_variance_status_key
          arguments:
            columns: [run_type, operating_day, compared_with, qse, lse, settlement_point, ufe_zone, profile_id, loss_code, tdsp]
    columns:
      - name: run_id
        data_type: string
        description: '{{ doc("run_id") }}'
      - name: run_type
        data_type: string
        description: '{{ doc("run_type") }}'
      - name: compared_with
        data_type: string
        description: "`segments`, or `posted_aml`. That is by load zone, so the segment's other columns are ALL."
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
      - name: qse
        data_type: string
        description: '{{ doc("qse") }}'
      - name: lse
        data_type: string
        description: '{{ doc("lse") }}'
      - name: settlement_point
        data_type: string
        description: '{{ doc("settlement_point") }}'
      - name: ufe_zone
        data_type: string
        description: '{{ doc("ufe_zone") }}'
      - name: profile_id
        data_type: string
        description: '{{ doc("profile_id") }}'
      - name: loss_code
        data_type: string
        description: '{{ doc("loss_code") }}'
      - name: tdsp
        data_type: string
        description: '{{ doc("tdsp") }}'
      - name: status
        data_type: string
        description: "`open`, `too_late` to dispute, `cleared` by a later statement that agrees here, or `superseded` by one that differs too."
      - name: cleared_by_run_id
        data_type: string
        description: Our run of the first later statement that agrees here.
      - name: next_deadline
        data_type: string
        description: '{{ doc("next_deadline") }}'
      - name: next_deadline_day
        data_type: date
        description: '{{ doc("next_deadline_day") }}'
      - name: next_deadline_day_source
        data_type: string
        description: '{{ doc("date_source") }}'
      - name: interval_count
        data_type: int
        description: The intervals that differ.
      - name: variance_mwh
        data_type: decimal(18,9)
        description: Their sum, ours less ERCOT's.
      - name: variance_usd
        data_type: decimal(18,2)
        description: Their value. Null if any of them has no price.
      - name: is_repeat
        data_type: boolean
        description: Whether this row of posted AML is in a load zone whose segments differ too. Leave those out of a total.
      - name: lse_name
        data_type: string
        description: '{{ doc("lse_name") }}'

unit_tests:
  - name: a_later_statement_clears_a_variance_or_takes_it_over
    description: >
      On the 10th the final agrees in A, and differs in B as the initial did. The 11th has only an initial, whose
      posted AML differs too. The final of the 12th has no UFE, so it cannot clear a variance in UFE, and the time to
      dispute that has passed.
    model: rpt_variance_status
    overrides:
      vars: {today: "2024-12-01"}
    given:
      - input: ref('rpt_ercot_variance')
        format: csv
        rows: |
          run_id,run_type,operating_day,qse,lse,settlement_point,ufe_zone,profile_id,loss_code,tdsp,first_stage,variance_usd
          i,initial,2024-07-10,Q,L,Z,U,P,A,T,load,1
          i,initial,2024-07-10,Q,L,Z,U,P,B,T,load,2
          f,final,2024-07-10,Q,L,Z,U,P,B,T,load,3
          i,initial,2024-07-11,Q,L,Z,U,P,A,T,load,4
          i,initial,2024-07-11,Q,L,Z,U,P,A,T,load,-1.5
          i,initial,2024-07-12,Q,L,Z,U,P,A,T,aml,5
      - input: ref('rpt_ercot_aml_variance')
        format: csv
        rows: |
          run_id,run_type,operating_day,qse,lse,settlement_point,variance_usd
          i,initial,2024-07-11,Q,L,Z,2.5
      - input: ref('rpt_ercot_variance_days')
        format: csv
        rows: |
          run_id,operating_day,lse,variance_count
          i,2024-07-10,L,2
          f,2024-07-10,L,1
          i,2024-07-11,L,2
          i,2024-07-12,L,1
          losses,2024-07-12,L,0
      - input: ref('rpt_ercot_aml_variance_days')
        format: csv
        rows: |
          run_id,operating_day,lse,variance_count
          i,2024-07-11,L,1
      - input: ref('int_run_days')
        format: csv
        rows: |
          run_id,operating_day,run_type,run_order,ufe_source
          i,2024-07-10,initial,2,market_totals
          f,2024-07-10,final,1,market_totals
          i,2024-07-11,initial,2,market_totals
          i,2024-07-12,initial,2,market_totals
          losses,2024-07-12,final,3,none
      - input: ref('int_statement_deadlines')
        format: csv
        rows: |
          operating_day,run_type,next_deadline_day,last_dispute_day
          2024-07-10,initial,2024-12-03,2024-12-03
          2024-07-10,final,2024-12-03,2024-12-03
          2024-07-11,initial,2024-12-04,2024-12-04
          2024-07-12,initial,,2024-11-30
      - input: ref('stg_participant_names')
        rows: []
    expect:
      format: csv
      rows: |
        run_id,operating_day,loss_code,status,cleared_by_run_id,next_deadline_day,variance_usd,is_repeat
        i,2024-07-10,A,cleared,f,,1,false
        i,2024-07-10,B,superseded,,,2,false
        f,2024-07-10,B,open,,2024-12-03,3,false
        i,2024-07-11,A,open,,2024-12-04,2.5,false
        i,2024-07-11,ALL,open,,2024-12-04,2.5,true
        i,2024-07-12,A,too_late,,,5,false
