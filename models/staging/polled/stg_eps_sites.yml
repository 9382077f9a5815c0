version: 2

models:
  - name: stg_eps_sites
    description: The ERCOT-polled sites, as of the run.
    config:
      meta:
        grain: [site_id, start_date]
