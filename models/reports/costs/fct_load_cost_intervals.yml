version: 2

models:
  - name: fct_load_cost_intervals
    description: |
      What each LSE's load cost in each interval of the day's latest run, before any hedge.

      {{ doc("page_fct_load_cost_intervals") }}
    config:
      meta:
        grain: [operating_day, interval_number, lse, qse, settlement_point]
        rulings: [R39]
        kept: {part: comparisons, by: month}
    data_tests:
      - unique_key:
          name: fct_load_cost_intervals_key
          arguments:
            columns: [operating_day, interval_number, lse, qse, settlement_point]
    columns:
      - name: run_id
        data_type: string
        description: '{{ doc("run_id") }}'
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
      - name: interval_number
        data_type: int
        description: '{{ doc("interval_number") }}'
      - name: interval_start_utc
        data_type: timestamp
        description: '{{ doc("interval_start_utc") }}'
      - name: lse
        data_type: string
        description: '{{ doc("lse") }}'
      - name: qse
        data_type: string
        description: '{{ doc("qse") }}'
      - name: settlement_point
        data_type: string
        description: '{{ doc("settlement_point") }}'
      - name: basis
        data_type: string
        description: '{{ doc("cost_basis") }}'
      - name: energy_mwh
        data_type: decimal(18,9)
        description: '{{ doc("priced_mwh") }}'
      - name: load_mwh
        data_type: decimal(18,9)
        description: '{{ doc("load_mwh") }}'
      - name: loss_mwh
        data_type: decimal(18,9)
        description: '{{ doc("loss_mwh") }}'
      - name: ufe_mwh
        data_type: decimal(18,9)
        description: '{{ doc("ufe_mwh") }}'
      - name: price_usd_per_mwh
        data_type: decimal(18,6)
        description: '{{ doc("price_usd_per_mwh") }}'
      - name: energy_usd
        data_type: decimal(18,6)
        description: '{{ doc("energy_usd") }}'
      - name: load_usd
        data_type: decimal(18,6)
        description: '{{ doc("load_usd") }}'
      - name: loss_usd
        data_type: decimal(18,6)
        description: '{{ doc("loss_usd") }}'
      - name: ufe_usd
        data_type: decimal(18,6)
        description: '{{ doc("ufe_usd") }}'
      - name: fee_usd_per_mwh
        data_type: decimal(18,6)
        description: '{{ doc("fee_usd_per_mwh") }}'
      - name: admin_fee_usd
        data_type: decimal(18,6)
        description: '{{ doc("admin_fee_usd") }}'
      - name: interval_key
        data_type: bigint
        description: '{{ doc("interval_key") }}'
      - name: is_plain_price
        data_type: boolean
        description: '{{ doc("is_plain_price") }}'

unit_tests:
  - name: the_fee_is_floored_for_the_qse_and_not_for_the_load_zone
    description: >
      In interval 1 the QSE has 10 - 4 = 6 MWh, so its fee is 6 x 0.5 = 3, which is 5 - 2. In interval 2 it has
      1 - 4 < 0 and pays none. At $20, 10 MWh cost 200: 8 of load, 9.5 - 8 of losses and 0.5 of UFE. LZ_WEST has no
      price. 11 July is accrued on its 2 MWh of NLAL at -$5, and its rate has ended.
    model: fct_load_cost_intervals
    given:
      - input: ref('int_lse_point_intervals')
        format: csv
        rows: |
          operating_day,interval_number,lse,qse,settlement_point,load_mwh,nlal_mwh,ufe_mwh,aml_mwh
          2024-07-10,1,L1,Q1,LZ_NORTH,8,9.5,0.5,10
          2024-07-10,1,L2,Q1,LZ_WEST,-4,-4,0,-4
          2024-07-10,2,L1,Q1,LZ_NORTH,1,1,0,1
          2024-07-10,2,L2,Q1,LZ_WEST,-4,-4,0,-4
          2024-07-11,1,L1,Q1,LZ_NORTH,1.8,2,,
      - input: ref('rpt_latest_runs')
        format: csv
        rows: |
          operating_day,scope
          2024-07-10,participant
          2024-07-11,losses_only
      - input: ref('stg_prices')
        format: csv
        rows: |
          operating_day,interval_number,settlement_point,price_usd_per_mwh
          2024-07-10,1,LZ_NORTH,20
          2024-07-10,2,LZ_NORTH,30
          2024-07-11,1,LZ_NORTH,-5
      - input: ref('stg_admin_fee_rates')
        format: csv
        rows: |
          start_date,stop_date,fee_usd_per_mwh,received_at
          2024-01-01,2024-07-11,0.5,2024-01-01
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day
          2024-07-10
          2024-07-11
    expect:
      format: csv
      rows: |
        interval_key,lse,basis,energy_mwh,energy_usd,load_usd,loss_usd,ufe_usd,admin_fee_usd
        20240710001,L1,aml,10,200,160,30,10,5
        20240710001,L2,aml,-4,,,,,-2
        20240710002,L1,aml,1,30,30,0,0,0
        20240710002,L2,aml,-4,,,,,0
        20240711001,L1,nlal,2,-10,-9,-1,,
