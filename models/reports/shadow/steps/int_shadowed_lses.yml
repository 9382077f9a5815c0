version: 2

models:
  - name: int_shadowed_lses
    description: The LSEs that can be compared with ERCOT's figures, and with which run.
    config:
      meta:
        grain: [operating_day, run_type, lse]
    columns:
      - name: is_compared
        description: '{{ doc("is_compared") }}'
