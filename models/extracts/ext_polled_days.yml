version: 2

models:
  - name: ext_polled_days
    description: >
      The days of ERCOT-polled ESI IDs in each participant's daily extract. `ercot-das extract` fetches their intervals
      from the run.
    config:
      meta:
        grain: [participant_role, participant, esi_id, operating_day, received_at_utc]
        protocol: ["11.3.1(1)"]
        rulings: [R35]
    data_tests:
      - unique_key:
          name: ext_polled_days_key
          arguments:
            columns: [participant_role, participant, esi_id, operating_day, received_at_utc]
    columns:
      - name: extract_day
        data_type: date
        description: The day of that time of receipt.
      - name: participant_role
        data_type: string
        description: '{{ doc("holder_role") }}'
      - name: participant
        data_type: string
        description: '{{ doc("holder") }}'
      - name: esi_id
        data_type: string
        description: '{{ doc("esi_id") }}'
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
      - name: run_id
        data_type: string
        description: The run whose load is sent, or cancelled.
      - name: is_deleted
        data_type: boolean
        description: True if a later run no longer polls the ESI ID on that day.
      - name: received_at_utc
        data_type: timestamp
        description: The as-of time of the run that made the change.
