version: 2

models:
  - name: stg_meter_reads
    description: Meter reads as of the run.
    config:
      meta:
        grain: [esi_id, start_date]
