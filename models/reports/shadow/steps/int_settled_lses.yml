version: 2

models:
  - name: int_settled_lses
    description: The LSEs of the published runs.
    config:
      meta:
        grain: [lse]
        context_of: [comparisons]
