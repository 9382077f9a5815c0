name: ercot_das
version: "0.1.0"
config-version: 2
require-dbt-version: [">=1.11.0", "<1.12.0"]
profile: ercot_das

test-paths: [tests/audits]
clean-targets: [target, logs]

flags:
  send_anonymous_usage_stats: false

vars:
  # What to settle. The defaults are those of `make demo`; `ercot-das settle` passes its own.
  workspace: demo
  from_day: "2024-10-31"
  to_day: "2024-11-06"
  as_of_utc: "9999-01-01 00:00:00"
  run_id: unpublished
  run_type: initial
  # The date of the reports. `ercot-das report` passes its own, and the published days as from_day and to_day.
  today: "2024-12-31"

  # Each setting is a var of its own, such as `--vars '{scope: participant}'`.
  # These are the values that it takes, with the default first.
  settings:
    scope: [market, participant, losses_only]
    negative_load: [zero, keep]
    dlf_basis: [actual, forecast]
    ufe_source: [market_totals, ercot_segments]
    proxy_days: [own, ercot]
    esi_id_days: [auto, always, never]

  # A segment's interval agrees with ERCOT's if no stage is further from it than this.
  variance_tolerance_mwh: "0.00001"

  # Loss monitoring reports a factor above these fractions, or a posted one this far from the computed one.
  highest_normal_tlf: 0.05
  highest_normal_dlf: 0.15
  posted_factor_tolerance: 0.0001

on-run-start:
  - "{{ ercot_das.prepare_run() }}"

on-run-end:
  - "{{ ercot_das.finish_run(results) }}"

models:
  ercot_das:
    +file_format: parquet
    staging:
      +materialized: view
    intermediate:
      +materialized: table
    marts:
      +materialized: view
      +access: public
      +contract: {enforced: true}
      +tags: mart
    reports:
      +materialized: view
      +access: public
      +contract: {enforced: true}
      +tags: report
      # Small, and slow to work out again for each test and reader.
      analyses:
        +materialized: table
      weather:
        +materialized: table
      postings:
        +tags: posting
    extracts:
      +materialized: table

seeds:
  ercot_das:
    +file_format: parquet
    +full_refresh: true
