version: 2

models:
  - name: int_ercot_lses
    description: The LSEs that ERCOT's segments name.
    config:
      meta:
        grain: [lse]
        context_of: [comparisons]
