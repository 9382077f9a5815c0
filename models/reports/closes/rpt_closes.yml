version: 2

models:
  - name: rpt_closes
    description: |
      Every close of a month, with the amount that it booked. Those that were reopened are marked.

      {{ doc("page_rpt_closes") }}
    config:
      meta:
        grain: [close_number]
        rulings: [R41]
    data_tests:
      - unique_key:
          name: rpt_closes_key
          arguments:
            columns: [close_number]
    columns:
      - name: close_number
        data_type: int
        description: '{{ doc("close_number") }}'
      - name: accounting_month
        data_type: date
        description: '{{ doc("accounting_month") }}'
      - name: as_of_utc
        data_type: timestamp
        description: '{{ doc("close_as_of_utc") }}'
      - name: closed_at_utc
        data_type: timestamp
        description: '{{ doc("closed_at_utc") }}'
      - name: code_version
        data_type: string
        description: '{{ doc("closing_version") }}'
      - name: booked_usd
        data_type: decimal(18,2)
        description: The sum of its journal's `change_usd`.
      - name: reopened_at_utc
        data_type: timestamp
        description: '{{ doc("reopened_at_utc") }}'
      - name: reopened_because
        data_type: string
        description: '{{ doc("reopened_because") }}'

unit_tests:
  - name: a_close_books_its_journal_or_nothing
    description: >
      100 - 30 in the first, which was reopened. Nothing moved in the second.
    model: rpt_closes
    given:
      - input: source('ledger', 'closes')
        format: csv
        rows: |
          close_number
          1
          2
      - input: source('ledger', 'journals')
        format: csv
        rows: |
          close_number,change_usd
          1,100
          1,-30
      - input: source('ledger', 'reopenings')
        format: csv
        rows: |
          close_number,reason
          1,too early
    expect:
      format: csv
      rows: |
        close_number,booked_usd,reopened_because
        1,70,too early
        2,0,
