version: 2

models:
  - name: int_close_journal
    description: What a close would book.
    config:
      meta:
        grain: [operating_day, lse, qse, settlement_point]
        rulings: [R40, R41]
    columns:
      - name: operating_month
        description: '{{ doc("operating_month") }}'
      - name: volume_change_mwh
        description: '{{ doc("volume_change_mwh") }}'
      - name: ufe_change_mwh
        description: '{{ doc("ufe_moved_mwh") }}'
      - name: previous_usd
        description: '{{ doc("previous_usd") }}'
      - name: current_usd
        description: '{{ doc("current_usd") }}'
      - name: change_usd
        description: '{{ doc("change_usd") }}'
      - name: volume_usd
        description: '{{ doc("volume_usd") }}'
      - name: ufe_usd
        description: '{{ doc("ufe_change_usd") }}'
      - name: price_usd
        description: '{{ doc("price_usd") }}'
      - name: fee_usd
        description: '{{ doc("fee_usd") }}'
      - name: plain_price_intervals
        description: '{{ doc("plain_price_intervals") }}'
      - name: lse_name
        description: '{{ doc("lse_name") }}'
      - name: qse_name
        description: '{{ doc("qse_name") }}'

unit_tests:
  - name: a_journal_is_the_change_since_the_close_before
    description: >
      On 1 July, 288 MWh were accrued at $20 with a fee of $0.50. They settle at 312 and $30: 24 x 20 of UFE, 312 x 10
      of price and 24 x 0.5 of fee. The 2nd has a new run and the same cost. The 3rd's run is retired. 1 August is
      new, with 9 of NLAL and 1 of UFE at $10.
    model: int_close_journal
    given:
      - input: ref('int_close_days')
        format: csv
        rows: |
          operating_day,previous_basis,basis,priced_in_close,previously_priced_in_close
          2024-07-01,nlal,aml,,1
          2024-07-02,aml,aml,,1
          2024-07-03,aml,,,1
          2024-07-04,aml,aml,1,1
          2024-08-01,,aml,,
      - input: source('ledger', 'closed_intervals')
        format: csv
        rows: |
          close_number,operating_day,interval_number,lse,qse,settlement_point,nlal_mwh,energy_mwh,price_usd_per_mwh,energy_usd,admin_fee_usd
          1,2024-07-01,1,L1,Q1,LZ_NORTH,288,288,20,5760,144
          1,2024-07-02,1,L1,Q1,LZ_NORTH,1,1,20,20,0.5
          1,2024-07-03,1,L1,Q1,LZ_NORTH,1,2,20,40,1
          1,2024-07-04,1,L1,Q1,LZ_NORTH,1,1,20,20,0.5
      - input: ref('int_close_intervals')
        format: csv
        rows: |
          operating_day,interval_number,lse,qse,settlement_point,nlal_mwh,energy_mwh,price_usd_per_mwh,energy_usd,admin_fee_usd
          2024-07-01,1,L1,Q1,LZ_NORTH,288,312,30,9360,156
          2024-07-02,1,L1,Q1,LZ_NORTH,1,1,20,20,0.5
          2024-08-01,1,L1,Q1,LZ_NORTH,9,10,10,100,5
      - input: ref('stg_participant_names')
        rows: []
    expect:
      format: csv
      rows: |
        operating_month,operating_day,previous_usd,volume_usd,ufe_usd,price_usd,fee_usd,change_usd,current_usd
        2024-07-01,2024-07-01,5904,0,480,3120,12,3612,9516
        2024-07-01,2024-07-03,41,-20,-20,0,-1,-41,0
        2024-08-01,2024-08-01,0,90,10,0,5,105,105
