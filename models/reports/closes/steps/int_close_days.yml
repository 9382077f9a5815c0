version: 2

models:
  - name: int_close_days
    description: The run that each day would be closed at, and whether it has changed since the last close.
    config:
      meta:
        grain: [operating_day]
        rulings: [R41]
    columns:
      - name: run_as_of_utc
        description: '{{ doc("as_of_utc") }}'
      - name: run_published_at_utc
        description: '{{ doc("run_published_at_utc") }}'
      - name: basis
        description: '{{ doc("cost_basis") }}'
      - name: priced_in_close
        description: '{{ doc("priced_in_close") }}'
      - name: previous_run_id
        description: '{{ doc("earlier_run_id") }}'
      - name: previous_basis
        description: '{{ doc("previous_basis") }}'
      - name: previously_priced_in_close
        description: The close that has the intervals of the day as they were at the last close.

unit_tests:
  - name: a_day_has_changed_with_its_run_a_price_or_the_rate
    description: >
      The last close that stands is the second. The 1st is as the first close priced it. The 2nd has a new price, the
      3rd a new rate, the 4th another run of the same ID, and the 5th no run. The 6th is new.
    model: int_close_days
    given:
      - input: source('ledger', 'closes')
        format: csv
        rows: |
          close_number
          1
          2
          3
      - input: source('ledger', 'reopenings')
        format: csv
        rows: |
          close_number
          3
      - input: source('ledger', 'closed_days')
        format: csv
        rows: |
          close_number,operating_day,run_id,run_published_at_utc,priced_in_close
          2,2024-07-01,a,2024-07-09,1
          2,2024-07-02,a,2024-07-09,
          2,2024-07-03,a,2024-07-09,
          2,2024-07-04,b,2024-07-09,1
          2,2024-07-05,c,2024-07-09,1
          3,2024-07-06,a,2024-07-09,
      - input: source('ledger', 'closed_intervals')
        format: csv
        rows: |
          close_number,operating_day,interval_number,settlement_point,price_usd_per_mwh,fee_usd_per_mwh
          1,2024-07-01,1,LZ_NORTH,20,0.5
          3,2024-07-01,1,LZ_NORTH,99,0.5
          2,2024-07-02,1,LZ_NORTH,20,0.5
          2,2024-07-03,1,LZ_NORTH,20,0.5
      - input: ref('stg_prices')
        format: csv
        rows: |
          operating_day,interval_number,settlement_point,price_usd_per_mwh
          2024-07-01,1,LZ_NORTH,20
          2024-07-02,1,LZ_NORTH,30
          2024-07-03,1,LZ_NORTH,20
      - input: ref('stg_admin_fee_rates')
        format: csv
        rows: |
          start_date,stop_date,fee_usd_per_mwh
          2024-01-01,2024-07-03,0.5
          2024-07-03,,0.6
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day
          2024-07-01
          2024-07-02
          2024-07-03
      - input: ref('int_run_days')
        format: csv
        rows: |
          operating_day,run_id,published_at_utc,is_latest
          2024-07-01,a,2024-07-09,true
          2024-07-02,a,2024-07-09,true
          2024-07-03,a,2024-07-09,true
          2024-07-04,b,2024-08-09,true
          2024-07-06,a,2024-07-09,true
    expect:
      format: csv
      rows: |
        operating_day,run_id,previous_run_id,priced_in_close,previously_priced_in_close
        2024-07-01,a,a,1,1
        2024-07-02,a,a,,2
        2024-07-03,a,a,,2
        2024-07-04,b,b,,1
        2024-07-05,,c,,1
        2024-07-06,a,,,
