version: 2

models:
  - name: dim_runs
    description: |
      What the run was asked to do, when, and by which code. `dim_run_audits` and `dim_run_files` hold its lists.

      {{ doc("page_dim_runs") }}
    config:
      meta: &meta
        grain: [run_id]
    data_tests: [unique_grain]
    columns: &columns
      - name: run_id
        data_type: string
        description: '{{ doc("run_id") }}'
      - name: run_number
        data_type: int
        description: '{{ doc("run_number") }}'
      - name: run_type
        data_type: string
        description: '{{ doc("run_type") }}'
      - name: from_day
        data_type: date
        description: The first operating day.
      - name: to_day
        data_type: date
        description: The last operating day.
      - name: as_of_utc
        data_type: timestamp
        description: '{{ doc("as_of_utc") }}'
      - name: published_at_utc
        data_type: timestamp
        description: When the run was published, in UTC.
      - name: scope
        data_type: string
        description: '{{ doc("scope") }}'
      - name: settings
        data_type: string
        description: The value of every setting, as a JSON object.
      - name: code_version
        data_type: string
        description: The version of ercot-das.
      - name: code_sha256
        data_type: string
        description: A hash of the SQL, YAML and Python that made the run.
      - name: engine
        data_type: string
        description: "`duckdb` or `spark`."
      - name: audits_passed
        data_type: bigint
        description: How many audits the run passed. One that fails stops the run from being published.
      - name: input_file_count
        data_type: bigint
        description: How many input files the run could see.
      - name: ufe_source
        data_type: string
        description: '{{ doc("ufe_source") }}'
      - name: is_draft
        data_type: boolean
        description: Whether it was settled with `--draft`, so that it never counts as a day's latest.

  - name: draft_dim_runs
    description: The SQL of `dim_runs`, and its rows before the audits.
    config:
      meta: *meta
    data_tests:
      - unique_key:
          name: dim_runs_key
          arguments:
            columns: [run_id]
    columns: *columns
