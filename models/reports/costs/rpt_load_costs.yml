version: 2

models:
  - name: rpt_load_costs
    description: |
      What each LSE's load cost on each day, at its latest run. Hedges, and charges other than energy and the
      administration fee, are not in it.

      {{ doc("page_rpt_load_costs") }}
    config:
      meta:
        grain: [operating_day, lse, qse, settlement_point]
        rulings: [R39]
        kept: {part: comparisons, by: month}
    data_tests:
      - unique_key:
          name: rpt_load_costs_key
          arguments:
            columns: [operating_day, lse, qse, settlement_point]
    columns:
      - name: run_id
        data_type: string
        description: '{{ doc("run_id") }}'
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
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
      - name: energy_usd
        data_type: decimal(18,2)
        description: '{{ doc("energy_usd") }}'
      - name: load_usd
        data_type: decimal(18,2)
        description: '{{ doc("load_usd") }}'
      - name: loss_usd
        data_type: decimal(18,2)
        description: '{{ doc("loss_usd") }}'
      - name: ufe_usd
        data_type: decimal(18,2)
        description: '{{ doc("ufe_usd") }}'
      - name: admin_fee_usd
        data_type: decimal(18,2)
        description: '{{ doc("admin_fee_usd") }}'
      - name: total_usd
        data_type: decimal(18,2)
        description: Energy and the fee together. Null if either is.
      - name: lse_name
        data_type: string
        description: '{{ doc("lse_name") }}'
      - name: qse_name
        data_type: string
        description: '{{ doc("qse_name") }}'
      - name: plain_price_intervals
        data_type: int
        description: '{{ doc("plain_price_intervals") }}'

unit_tests:
  - name: a_days_parts_add_up_to_the_cent_and_a_missing_price_is_not_zero
    description: >
      In LZ_NORTH, load of 1.004 + 2, losses of 0.104 and UFE of 0.014 make 3.122. Rounded, 3.12 - 3.00 - 0.01 leaves
      0.11 for losses. With the fee of 0.25 + 0.25 the total is 3.62. One interval of LZ_WEST has no price,
      and the other a plain one.
    model: rpt_load_costs
    given:
      - input: ref('fct_load_cost_intervals')
        format: csv
        rows: |
          settlement_point,energy_mwh,energy_usd,load_usd,ufe_usd,admin_fee_usd,is_plain_price
          LZ_NORTH,0.5,1.122,1.004,0.014,0.25,false
          LZ_NORTH,0.5,2,2,0,0.25,false
          LZ_WEST,1,5,5,0,0.5,true
          LZ_WEST,2,,,,1,
      - input: ref('stg_participant_names')
        rows: []
    expect:
      format: csv
      rows: |
        settlement_point,energy_mwh,energy_usd,load_usd,loss_usd,ufe_usd,admin_fee_usd,total_usd,plain_price_intervals
        LZ_NORTH,1,3.12,3,0.11,0.01,0.5,3.62,0
        LZ_WEST,3,,,,,1.5,,1
