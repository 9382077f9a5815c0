version: 2

models:
  - name: stg_eps_esi_ids
    description: The ESI IDs that ERCOT reads itself, and when.
    config:
      tags: report_input
      meta:
        grain: [site_id, esi_id, start_date]
        rulings: [R2]
        context_of: [estimates]
    columns:
      - name: esi_id
        description: '{{ doc("esi_id") }}'
      - name: start_date
        description: '{{ doc("start_date") }}'
      - name: stop_date
        description: '{{ doc("stop_date") }}'
