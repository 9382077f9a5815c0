version: 2

models:
  - name: stg_eps_proxy_sites
    description: The sites whose earlier days may stand in for an ESI ID that is no longer polled.
    config:
      meta:
        grain: [site_id]
        rulings: [R8, R13]
