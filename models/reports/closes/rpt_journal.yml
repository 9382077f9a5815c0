version: 2

models:
  - name: rpt_journal
    description: |
      What each close booked: its own month's days, and the change in earlier days. `basis` tells settled days from
      accrued ones. All rows add up to the cost at the last close.

      {{ doc("page_rpt_journal") }}
    config:
      meta:
        grain: [accounting_month, operating_day, lse, qse, settlement_point]
        rulings: [R40, R41]
    data_tests:
      - unique_key:
          name: rpt_journal_key
          arguments:
            columns: [accounting_month, operating_day, lse, qse, settlement_point]
    columns:
      - name: accounting_month
        data_type: date
        description: '{{ doc("accounting_month") }}'
      - name: close_number
        data_type: int
        description: '{{ doc("close_number") }}'
      - name: operating_month
        data_type: date
        description: '{{ doc("operating_month") }}'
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
      - name: previous_run_id
        data_type: string
        description: '{{ doc("earlier_run_id") }}'
      - name: run_id
        data_type: string
        description: '{{ doc("later_run_id") }}'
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
  - name: a_reopened_close_is_left_out
    description: >
      July was closed twice, and the first of those was taken back.
    model: rpt_journal
    given:
      - input: ref('rpt_closes')
        format: csv
        rows: |
          close_number,accounting_month,reopened_at_utc
          1,2024-07-01,2024-08-06
          2,2024-07-01,
      - input: source('ledger', 'journals')
        format: csv
        rows: |
          close_number,change_usd
          1,100
          2,110
    expect:
      format: csv
      rows: |
        accounting_month,change_usd
        2024-07-01,110
