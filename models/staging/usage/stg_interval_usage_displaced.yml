version: 2

models:
  - name: stg_interval_usage_displaced
    description: The versions of the run's interval records that a later one replaced or a wrong TDSP sent.
    config:
      meta:
        grain: [record_id]
