version: 2

models:
  - name: int_code_differences
    description: Where the two sides register an active premise differently.
    config:
      meta:
        grain: [esi_id, start_date, kind]
        protocol: ["11.3.2(1)"]
    columns:
      - name: kind
        description: '{{ doc("difference_kind") }}'
      - name: our_value
        description: '{{ doc("our_value") }}'
      - name: ercot_value
        description: '{{ doc("ercot_value") }}'
      - name: detail
        description: '{{ doc("difference_detail") }}'
