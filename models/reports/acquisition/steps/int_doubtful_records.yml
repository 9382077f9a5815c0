version: 2

models:
  - name: int_doubtful_records
    description: The records of meter data whose premise is not active on their first day.
    config:
      meta:
        grain: [file_id, table_name, esi_id, start_date]
        rulings: [R1]
    columns:
      - name: is_known
        description: Whether the premise has any service history.
      - name: is_active_at_end
        description: Whether the premise is active on the record's last day.
      - name: other_tdsp
        description: The premise's TDSP on the record's last day, or else its last one.
