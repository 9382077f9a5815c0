version: 2

models:
  - name: int_differing_reads
    description: Each meter read that the two sides do not have alike.
    config:
      meta:
        grain: [esi_id, first_day]
    columns:
      - name: our_value
        description: '{{ doc("our_value") }}'
      - name: ercot_value
        description: '{{ doc("ercot_value") }}'
      - name: our_start_date
        description: The first day of our read.
      - name: ercot_start_date
        description: The first day of ERCOT's.
      - name: our_file_id
        description: '{{ doc("our_file_id") }}'
      - name: our_line
        description: '{{ doc("our_line") }}'
      - name: ercot_file_id
        description: '{{ doc("ercot_file_id") }}'
      - name: ercot_line
        description: '{{ doc("ercot_line") }}'
      - name: first_day
        description: '{{ doc("first_differing_day") }}'
      - name: last_day
        description: '{{ doc("last_differing_day") }}'
