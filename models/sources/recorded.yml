version: 2

sources:
  - name: recorded
    schema: "{{ target.schema ~ '_' if target.schema != 'main' }}ercot_das_recorded"
    description: >
      Every stored row of the input that each table is named after, those of withdrawn files too. The reports find in
      them the records that a published run used. A package has no files, so there each is the input itself.
    tables:
      - name: interval_usage
      - name: load_profiles
      - name: meter_reads
      - name: service_history
