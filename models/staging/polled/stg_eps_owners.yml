version: 2

models:
  - name: stg_eps_owners
    description: The sites' owners, as of the run.
    config:
      meta:
        grain: [site_id, resource_id, start_date]
