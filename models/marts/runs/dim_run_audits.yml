version: 2

models:
  - name: dim_run_audits
    description: |
      The result of each audit of the run.

      {{ doc("page_dim_run_audits") }}
    config:
      meta: &meta
        grain: [audit]
    data_tests: [unique_grain]
    columns: &columns
      - name: run_id
        data_type: string
        description: '{{ doc("run_id") }}'
      - name: audit
        data_type: string
        description: The name of the dbt test.
      - name: status
        data_type: string
        description: "`pass`, or `warn` for a test that is set to warn only."

  - name: draft_dim_run_audits
    description: The SQL of `dim_run_audits`, and its rows before the audits.
    config:
      meta: *meta
    data_tests:
      - unique_key:
          name: dim_run_audits_key
          arguments:
            columns: [audit]
    columns: *columns
