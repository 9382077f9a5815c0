version: 2

models:
  - name: int_holding_changes
    description: Each day's changes to what a participant holds.
    config:
      meta:
        grain: [extract_day, participant_role, participant, table_name, esi_id, channel, start_date]
        protocol: ["11.3.1(1)"]
    columns:
      - name: changed_at
        description: When the day's last change of the key was received.
      - name: next_extract_day
        description: The day of its next change, or else the last day of all.
      - name: keeps_its_time
        description: Whether the row can be sent with its own time of receipt.
      - name: extract_day
        description: The day on which the change was received.
      - name: stop_date
        description: '{{ doc("stop_date") }}'
      - name: record_id
        description: '{{ doc("record_id") }}'
      - name: received_at
        description: '{{ doc("received_at") }}'
      - name: is_deleted
        description: '{{ doc("is_deleted") }}'
