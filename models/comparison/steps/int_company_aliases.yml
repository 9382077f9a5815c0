version: 2

models:
  - name: int_company_aliases
    description: The names of ours that are taken for another name of ERCOT's.
    config:
      meta:
        grain: [kind, our_value]
    columns:
      - name: kind
        description: The company's role, `lse` or `tdsp`.
      - name: our_value
        description: Our name for it.
      - name: ercot_value
        description: ERCOT's.
      - name: esi_id_count
        description: The premises that have both names.
