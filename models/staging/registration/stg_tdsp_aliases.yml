version: 2

models:
  - name: stg_tdsp_aliases
    description: The TDSPs that each name in a loss workbook stands for.
    config:
      meta:
        grain: [plain_name, tdsp]
    columns:
      - name: plain_name
        description: '{{ doc("plain_name") }}'
      - name: tdsp
        description: '{{ doc("tdsp") }}'
