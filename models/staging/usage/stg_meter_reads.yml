version: 2

models:
  - name: stg_meter_reads
    description: Meter reads as of the run.
    config:
      tags: report_input
      meta:
        grain: [esi_id, start_date]
