version: 2

models:
  - name: stg_protocol_revisions
    description: The effective dates of boxed text, as of the run.
    config:
      meta:
        grain: [revision, start_date]
