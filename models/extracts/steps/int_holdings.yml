version: 2

models:
  - name: int_holdings
    description: Which rows each participant was entitled to at each time.
    config:
      meta:
        grain: [participant_role, participant, table_name, record_id, start_date, held_from]
        protocol: ["11.3.1(1)"]
    columns:
      - name: table_name
        description: The input table that holds the record.
      - name: channel
        description: '{{ doc("channel") }}'
      - name: stop_date
        description: '{{ doc("stop_date") }}'
      - name: received_at
        description: '{{ doc("received_at") }}'
      - name: counts_from_receipt
        description: False for service history, and for a record that at first came from the wrong TDSP.
      - name: held_from
        description: '{{ doc("held_from") }}'
      - name: held_until
        description: '{{ doc("held_until") }}'
