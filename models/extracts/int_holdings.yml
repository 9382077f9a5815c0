version: 2

models:
  - name: int_holdings
    description: Which rows each LSE and TDSP was entitled to at each time.
    config:
      meta:
        grain: [participant_role, participant, table_name, record_id, start_date, held_from]
        protocol: ["11.3.1(1)"]
