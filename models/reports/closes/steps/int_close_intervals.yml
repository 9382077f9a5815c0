version: 2

models:
  - name: int_close_intervals
    description: What a close freezes of each day that has changed.
    config:
      meta:
        grain: [operating_day, interval_number, lse, qse, settlement_point]
        rulings: [R41]
    columns:
      - name: nlal_mwh
        description: '{{ doc("nlal_mwh") }}'

unit_tests:
  - name: only_a_changed_day_is_frozen_again
    description: >
      8 MWh of load and 1.5 of losses are 9.5 of NLAL.
    model: int_close_intervals
    given:
      - input: ref('int_close_days')
        format: csv
        rows: |
          operating_day,priced_in_close
          2024-07-01,1
          2024-07-02,
      - input: ref('fct_load_cost_intervals')
        format: csv
        rows: |
          operating_day,load_mwh,loss_mwh
          2024-07-01,1,1
          2024-07-02,8,1.5
    expect:
      format: csv
      rows: |
        operating_day,nlal_mwh
        2024-07-02,9.5
