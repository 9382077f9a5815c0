version: 2

models:
  - name: int_read_differences
    description: Each meter read that the two sides do not have alike.
    config:
      meta:
        grain: [esi_id, first_day]
        protocol: ["11.3.2(1)"]
    columns:
      - name: first_day
        description: '{{ doc("first_differing_day") }}'
      - name: last_day
        description: '{{ doc("last_differing_day") }}'
      - name: kind
        description: '{{ doc("difference_kind") }}'
      - name: our_value
        description: '{{ doc("our_value") }}'
      - name: ercot_value
        description: '{{ doc("ercot_value") }}'
      - name: detail
        description: '{{ doc("difference_detail") }}'
      - name: our_file_id
        description: '{{ doc("our_file_id") }}'
      - name: our_line
        description: '{{ doc("our_line") }}'
      - name: ercot_file_id
        description: '{{ doc("ercot_file_id") }}'
      - name: ercot_line
        description: '{{ doc("ercot_line") }}'
      - name: mwh_at_stake
        description: '{{ doc("mwh_at_stake") }}'
