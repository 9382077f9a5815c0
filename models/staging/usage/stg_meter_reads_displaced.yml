version: 2

models:
  - name: stg_meter_reads_displaced
    description: The versions of meter reads that a later one replaced or a wrong TDSP sent.
    config:
      meta:
        grain: [record_id]
        context_of: [estimates]
