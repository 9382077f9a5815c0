version: 2

models:
  - name: rpt_premise_watch
    description: |
      The premises that look wrong, in each day's latest run, with the energy and the dollars at stake.

      {{ doc("page_rpt_premise_watch") }}
    config:
      meta:
        grain: [esi_id, kind, first_day]
        rulings: [R43]
    data_tests:
      - unique_key:
          name: rpt_premise_watch_key
          arguments:
            columns: [esi_id, kind, first_day]
    columns:
      - name: esi_id
        data_type: string
        description: '{{ doc("esi_id") }}'
      - name: kind
        data_type: string
        description: '{{ doc("watch_kind") }}'
      - name: first_day
        data_type: date
        description: The first of the days in a row.
      - name: last_day
        data_type: date
        description: The last of them.
      - name: lse
        data_type: string
        description: '{{ doc("lse") }}'
      - name: day_count
        data_type: int
        description: How many days those are.
      - name: mwh_at_stake
        data_type: decimal(18,9)
        description: '{{ doc("watch_mwh") }}'
      - name: usd_at_stake
        data_type: decimal(18,2)
        description: '{{ doc("watch_usd") }}'
      - name: worst_day
        data_type: date
        description: The day with the most energy at stake. Of equal ones, the first.
      - name: run_id
        data_type: string
        description: That day's latest run.
      - name: worst_day_kwh
        data_type: decimal(18,4)
        description: The load of that day, before exports.
      - name: usual_kwh
        data_type: decimal(18,4)
        description: '{{ doc("usual_kwh") }}'

unit_tests:
  - name: days_in_a_row_make_one_row
    description: >
      With a threshold of three, A's three estimated days are a row, which its switch of LSE cuts in two, and its next
      two are none. B reads 0 on two days in a row, with 10 and 12 kWh at stake, and again after a gap, on a day with
      no price.
    model: rpt_premise_watch
    overrides:
      vars: {watch_estimated_days: 3}
    given:
      - input: ref('int_watch_days')
        format: csv
        rows: |
          operating_day,esi_id,kind,lse,mwh_at_stake,usd_at_stake
          2024-11-01,A,long_estimate,L1,1,20
          2024-11-02,A,long_estimate,L1,2,40
          2024-11-03,A,long_estimate,L2,4,80
          2024-11-05,A,long_estimate,L2,1,20
          2024-11-06,A,long_estimate,L2,1,20
          2024-11-01,B,zero_usage,L1,0.01,0.2
          2024-11-02,B,zero_usage,L1,0.012,0.24
          2024-11-04,B,zero_usage,L1,0.01,
    expect:
      format: csv
      rows: |
        esi_id,kind,first_day,last_day,lse,mwh_at_stake,usd_at_stake,worst_day
        A,long_estimate,2024-11-01,2024-11-02,L1,3,60,2024-11-02
        A,long_estimate,2024-11-03,2024-11-03,L2,4,80,2024-11-03
        B,zero_usage,2024-11-01,2024-11-02,L1,0.022,0.44,2024-11-02
        B,zero_usage,2024-11-04,2024-11-04,L1,0.01,,2024-11-04
