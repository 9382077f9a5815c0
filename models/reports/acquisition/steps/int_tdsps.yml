version: 2

models:
  - name: int_tdsps
    description: The TDSPs that service history names.
    config:
      meta:
        grain: [tdsp]
        context_of: [loads]
