version: 2

models:
  - name: stg_service_history
    description: Service periods as of the run.
    config:
      meta:
        grain: [esi_id, start_date]
        context_of: [loads, usage, estimates]
