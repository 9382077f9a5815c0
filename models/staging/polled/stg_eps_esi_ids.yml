version: 2

models:
  - name: stg_eps_esi_ids
    description: The ESI IDs that ERCOT reads itself, and when.
    config:
      meta:
        grain: [site_id, esi_id, start_date]
        rulings: [R2]
