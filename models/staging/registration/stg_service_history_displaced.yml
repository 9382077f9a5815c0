version: 2

models:
  - name: stg_service_history_displaced
    description: The versions of service history that a later one replaced.
    config:
      meta:
        grain: [record_id]
