version: 2

models:
  - name: ext_daily_changes
    description: >
      The rows of each LSE's, TDSP's and meter reading entity's daily extract. `ercot-das extract` fetches their values by `record_id`.
    config:
      meta:
        grain: [extract_day, participant_role, participant, table_name, esi_id, channel, start_date]
        protocol: ["11.3.1(1)"]
        rulings: [R2]
    data_tests:
      - unique_key:
          name: ext_daily_changes_key
          arguments:
            columns: [extract_day, participant_role, participant, table_name, esi_id, channel, start_date]
    columns:
      - name: extract_day
        data_type: date
        description: The day on which the change was received.
      - name: participant_role
        data_type: string
        description: '{{ doc("holder_role") }}'
      - name: participant
        data_type: string
        description: '{{ doc("holder") }}'
      - name: table_name
        data_type: string
        description: >
          `service_history`, `interval_usage` or `meter_reads`.
      - name: esi_id
        data_type: string
        description: '{{ doc("esi_id") }}'
      - name: channel
        data_type: string
        description: The channel of interval usage, `load` for a read, and `none` for service history.
      - name: start_date
        data_type: date
        description: The first day that the row covers.
      - name: stop_date
        data_type: date
        description: '{{ doc("stop_date") }}'
      - name: record_id
        data_type: bigint
        description: The stored record that holds the row's values.
      - name: is_deleted
        data_type: boolean
        description: True if the row was withdrawn, or is no longer the participant's.
      - name: received_at_utc
        data_type: timestamp
        description: The time of receipt that the row carries in the extract.
