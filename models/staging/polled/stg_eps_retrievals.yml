version: 2

models:
  - name: stg_eps_retrievals
    description: Retrievals, as of the run.
    config:
      meta:
        grain: [meter_id, channel, retrieved_at]
