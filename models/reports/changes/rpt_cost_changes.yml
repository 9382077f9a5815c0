version: 2

models:
  - name: rpt_cost_changes
    description: |
      Each change in a day's cost, split into volume, UFE, price and fee. A day's first cost and its changes add up
      to its cost in `rpt_load_costs`.

      {{ doc("page_rpt_cost_changes") }}
    config:
      meta:
        grain: [operating_day, change_number, lse, qse, settlement_point]
        rulings: [R35, R40]
        kept: {part: comparisons, by: month}
    data_tests:
      - unique_key:
          name: rpt_cost_changes_key
          arguments:
            columns: [operating_day, change_number, lse, qse, settlement_point]
    columns:
      - name: run_id
        data_type: string
        description: '{{ doc("later_run_id") }}'
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
      - name: change_number
        data_type: int
        description: The order of the day's changes. Numbers may be skipped, and a file that is dated back renumbers them.
      - name: lse
        data_type: string
        description: '{{ doc("lse") }}'
      - name: qse
        data_type: string
        description: '{{ doc("qse") }}'
      - name: settlement_point
        data_type: string
        description: '{{ doc("settlement_point") }}'
      - name: changed_at_utc
        data_type: timestamp
        description: '{{ doc("changed_at_utc") }}'
      - name: changed_by
        data_type: string
        description: "`run`, `price` or `fee_rate`."
      - name: previous_run_id
        data_type: string
        description: '{{ doc("earlier_run_id") }}'
      - name: previous_basis
        data_type: string
        description: '{{ doc("previous_basis") }}'
      - name: basis
        data_type: string
        description: '{{ doc("cost_basis") }}'
      - name: volume_change_mwh
        data_type: decimal(18,9)
        description: '{{ doc("volume_change_mwh") }}'
      - name: ufe_change_mwh
        data_type: decimal(18,9)
        description: '{{ doc("ufe_moved_mwh") }}'
      - name: previous_usd
        data_type: decimal(18,2)
        description: '{{ doc("previous_usd") }}'
      - name: current_usd
        data_type: decimal(18,2)
        description: '{{ doc("current_usd") }}'
      - name: change_usd
        data_type: decimal(18,2)
        description: '{{ doc("change_usd") }}'
      - name: volume_usd
        data_type: decimal(18,2)
        description: '{{ doc("volume_usd") }}'
      - name: ufe_usd
        data_type: decimal(18,2)
        description: '{{ doc("ufe_change_usd") }}'
      - name: price_usd
        data_type: decimal(18,2)
        description: '{{ doc("price_usd") }}'
      - name: fee_usd
        data_type: decimal(18,2)
        description: '{{ doc("fee_usd") }}'
      - name: plain_price_intervals
        data_type: int
        description: '{{ doc("plain_price_intervals") }}'
      - name: lse_name
        data_type: string
        description: '{{ doc("lse_name") }}'
      - name: qse_name
        data_type: string
        description: '{{ doc("qse_name") }}'

unit_tests:
  - name: each_change_has_its_cause
    description: >
      An accrual of 288 MWh at $20 with a fee of $0.50 costs 5,904. It settles at 300 of NLAL and 12 of UFE: 12 x 20
      each, and 24 x 0.5 of fee. Other prices arrive and move nothing. The price goes to $30: 312 x 10. The rate goes
      to $1: 312 x 0.5.
    model: rpt_cost_changes
    given:
      - input: ref('int_cost_states')
        format: csv
        rows: |
          operating_day,state_number,run_id,scope,fee_usd_per_mwh
          2024-07-10,1,accrual,losses_only,0.5
          2024-07-10,2,initial,participant,0.5
          2024-07-10,3,initial,participant,0.5
          2024-07-10,4,initial,participant,0.5
          2024-07-10,5,initial,participant,1
      - input: ref('int_state_prices')
        format: csv
        rows: |
          operating_day,state_number,interval_number,settlement_point,price_usd_per_mwh
          2024-07-10,1,1,LZ_NORTH,20
          2024-07-10,2,1,LZ_NORTH,20
          2024-07-10,3,1,LZ_NORTH,20
          2024-07-10,4,1,LZ_NORTH,30
          2024-07-10,5,1,LZ_NORTH,30
      - input: source('published', 'fct_load_segment_intervals')
        format: csv
        rows: |
          run_id,operating_day,interval_number,lse,qse,settlement_point,nlal_mwh,aml_mwh
          accrual,2024-07-10,1,L1,Q1,LZ_NORTH,288,
          initial,2024-07-10,1,L1,Q1,LZ_NORTH,300,312
      - input: ref('fct_load_segment_intervals')
        rows: []
      - input: ref('stg_participant_names')
        rows: []
    expect:
      format: csv
      rows: |
        change_number,changed_by,previous_basis,basis,previous_usd,volume_usd,ufe_usd,price_usd,fee_usd,change_usd,current_usd
        1,run,nlal,aml,5904,240,240,0,12,492,6396
        3,price,aml,aml,6396,0,0,3120,0,3120,9516
        4,fee_rate,aml,aml,9516,0,0,0,156,156,9672

  - name: the_causes_add_up_to_the_cent_and_a_load_may_move_zone
    description: >
      At $1, LZ_NORTH goes from 1.004 to 1.008 with its volume, and to 1.012 with UFE. Rounded, that is 1.00, 1.01 and
      1.01, though each cause alone is under half a cent. 2 MWh move from LZ_WEST at $5 to LZ_SOUTH, which has no
      price.
    model: rpt_cost_changes
    given:
      - input: ref('int_cost_states')
        format: csv
        rows: |
          operating_day,state_number,run_id,scope,fee_usd_per_mwh
          2024-07-10,1,initial,market,0
          2024-07-10,2,final,market,0
      - input: ref('int_state_prices')
        format: csv
        rows: |
          operating_day,state_number,interval_number,settlement_point,price_usd_per_mwh
          2024-07-10,1,1,LZ_NORTH,1
          2024-07-10,2,1,LZ_NORTH,1
          2024-07-10,1,1,LZ_WEST,5
          2024-07-10,2,1,LZ_WEST,5
      - input: source('published', 'fct_load_segment_intervals')
        format: csv
        rows: |
          run_id,operating_day,interval_number,lse,qse,settlement_point,nlal_mwh,aml_mwh
          initial,2024-07-10,1,L1,Q1,LZ_NORTH,1.004,1.004
          final,2024-07-10,1,L1,Q1,LZ_NORTH,1.008,1.012
          initial,2024-07-10,1,L1,Q1,LZ_WEST,2,2
          final,2024-07-10,1,L1,Q1,LZ_SOUTH,2,2
      - input: ref('fct_load_segment_intervals')
        rows: []
      - input: ref('stg_participant_names')
        rows: []
    expect:
      format: csv
      rows: |
        settlement_point,previous_usd,volume_usd,ufe_usd,price_usd,change_usd,current_usd
        LZ_NORTH,1,0.01,0,0,0.01,1.01
        LZ_WEST,10,-10,0,0,-10,0
        LZ_SOUTH,0,,,,,
