version: 2

models:
  - name: stg_admin_fee_rates
    description: The rates of the administration fee that had arrived by the as-of time.
    config:
      meta:
        grain: [start_date]
        context_of: [comparisons]
