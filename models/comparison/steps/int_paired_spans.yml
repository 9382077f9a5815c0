version: 2

models:
  - name: int_paired_spans
    description: The two registrations of each premise that both sides have active.
    config:
      meta:
        grain: [esi_id, start_date]
    columns:
      - name: our_lse
        description: '{{ doc("lse") }}'
      - name: ercot_lse
        description: '{{ doc("lse") }}'
      - name: our_tdsp
        description: '{{ doc("tdsp") }}'
      - name: ercot_tdsp
        description: '{{ doc("tdsp") }}'
      - name: our_profile_id
        description: '{{ doc("profile_id") }}'
      - name: ercot_profile_id
        description: '{{ doc("profile_id") }}'
      - name: our_loss_code
        description: '{{ doc("loss_code") }}'
      - name: ercot_loss_code
        description: '{{ doc("loss_code") }}'
      - name: our_settlement_point
        description: '{{ doc("settlement_point") }}'
      - name: ercot_settlement_point
        description: '{{ doc("settlement_point") }}'
      - name: our_ufe_zone
        description: '{{ doc("ufe_zone") }}'
      - name: ercot_ufe_zone
        description: '{{ doc("ufe_zone") }}'
      - name: our_file_id
        description: '{{ doc("our_file_id") }}'
      - name: our_line
        description: '{{ doc("our_line") }}'
      - name: ercot_file_id
        description: '{{ doc("ercot_file_id") }}'
      - name: ercot_line
        description: '{{ doc("ercot_line") }}'
