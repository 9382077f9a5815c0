name: ercot_das
version: &version "0.3.0"
config-version: 2
require-dbt-version: [">=1.11.0", "<1.12.0"]
profile: ercot_das

test-paths: [tests/audits]
clean-targets: [target, logs]

flags:
  send_anonymous_usage_stats: false

vars:
  # WHAT TO SETTLE. The defaults are those of `make demo`; `ercot-das settle` passes its own.

  # The folder that holds the loaded inputs and the published runs.
  workspace: demo
  # In a package, the table behind each input, in place of a workspace: a `ref`, a `source` or a plain name.
  input_tables: null
  # The first operating day.
  from_day: "2024-10-31"
  # The last operating day.
  to_day: "2024-11-06"
  # Only what was received by this time is used.
  as_of_utc: "9999-01-01 00:00:00"
  # The run's name in the marts. With `input_tables`, a build that gives one is kept.
  run_id: unpublished
  # initial, final, true_up or resettlement.
  run_type: initial
  # Whether the run is a trial, which never counts as a day's latest.
  is_draft: false

  # SETTINGS. docs/runs.md says when to change each, as with `--vars '{scope: participant}'`.

  # Where UFE comes from: generation less load, ERCOT's figures, or nowhere.
  scope: &scope market
  # What becomes of a segment's negative interval.
  negative_load: &negative_load zero
  # The system load behind the distribution loss factors.
  dlf_basis: &dlf_basis actual
  # Where a `participant` run finds ERCOT's UFE.
  ufe_source: &ufe_source market_totals
  # Whose weather-sensitive proxy days are used.
  proxy_days: &proxy_days own
  # Whether a run has a row for each premise and day.
  esi_id_days: &esi_id_days auto
  # The values that each setting takes, with its default first.
  settings:
    scope: [*scope, participant, losses_only]
    negative_load: [*negative_load, keep]
    dlf_basis: [*dlf_basis, forecast]
    ufe_source: [*ufe_source, ercot_segments]
    proxy_days: [*proxy_days, ercot]
    esi_id_days: [*esi_id_days, always, never]

  # WHAT A RUN REPORTS.

  # An LSE is reported if default profiles carry more than this fraction of its load on a day.
  highest_default_share: 0.2

  # LOSS MONITORING.

  # A transmission loss factor above this fraction is reported.
  highest_normal_tlf: 0.05
  # So is a distribution loss factor above this one.
  highest_normal_dlf: 0.15
  # And a posted factor that is this far from the computed one.
  posted_factor_tolerance: 0.0001

  # REPORTS, POSTINGS AND EXTRACTS. They take their days from from_day and to_day.

  # The date of the reports. Null for the demo's, or with `input_tables` for the day of the build.
  today: null
  # With `input_tables`, the reports see only the runs and inputs up to this time. Null for all.
  report_as_of_utc: null
  # The first day of the reports that have a row for each premise, or each segment and interval. Null for all days.
  detail_from_day: null
  # A segment's interval agrees with ERCOT's if no stage is further from it than this.
  variance_tolerance_mwh: "0.00001"
  # A run to take as if there were no others. Null for each day's latest.
  only_run_id: null
  # The runs that `int_run_diffs` prices: [{run_id: trial, against: july}]. Without `against`, each day's latest.
  diffs: []
  # Whose extracts to make: {lse: [L1], tdsp: [T1]}. Empty for everyone's.
  participants: {}
  # Whether the first day's extract also holds every earlier change.
  is_full_extract: false
  # The workspace of ERCOT's extracts that this one's records are compared with. Null for no comparison.
  ercot_workspace: null

  # THE WATCH LIST (R43). `ercot-das report --set` takes these too.

  # A premise's usual day is the median of its last so many days of actual interval load.
  watch_usual_days: 14
  # They are looked for so far back.
  watch_look_back_days: 45
  # With fewer than these in that time, it has none.
  watch_fewest_days: 7
  # A day of 0 is `zero_usage` where the usual day has at least this.
  watch_zero_usual_kwh: 5
  # A `spike` is at least so many times the usual day.
  watch_spike_times: 10
  # And at least this far above it.
  watch_spike_above_kwh: 50
  # So many estimated days in a row are a `long_estimate`.
  watch_estimated_days: 7
  # A day with more than this is `usage_while_de_energized`.
  watch_de_energized_kwh: 0
  # A day in `market` scope with more premises than this is not watched, which would take longer than to settle it.
  watch_most_premises: 1000000

  # THE ENGINE. Null leaves each to DuckDB.

  # The most memory to use, such as 4GB.
  memory_limit: null
  # The threads that one query may use.
  threads: null
  # Where a query that outgrows the memory puts its data.
  spill_dir: null

  # SET BY `ercot-das` as it drives dbt.

  # The models with this tag are written as Parquet. The files count only if the build passes.
  export_tag: null
  # And so are the models with these names.
  export_names: []
  # The folder that they go to.
  export_dir: null
  # Whether each is one file, and not one for each thread.
  export_one_file: false
  # Whether they are made small, and not quick to write and to read.
  export_compactly: false
  # Whether the build's tables are then dropped, as no later one reads them.
  drop_built: false
  # Whether every source gets its view, and not only those that the selected models read.
  attach_all: true
  # For each stored table, the files to read by the workspace's index, as the items of a list in SQL.
  indexed_files: {}
  # For a mart that need not be read from each run, a folder of Parquet with the rows of all, or null if none has any.
  indexed_marts: {}
  # The tags of the models that can have no rows here, and are not built: `polled`, `by_premise` and `customers`.
  idle: []
  # The days, within from_day and to_day, that a part of `report` builds. Null for all.
  only_days: null
  # The loads whose meter data it sees. Null for all.
  only_loads: null
  # The files that a re-performed run had, by their IDs. They count though they have been withdrawn. Null for all.
  only_files: null
  # A folder of Parquet with the ESI IDs whose interval usage it sees. Null for all.
  only_premises: null
  # The published runs that it needs. Null for all.
  only_runs: null
  # The folder of Parquet that stands in for each model that is built already.
  kept: {}
  # What only `settle` knows of a run: its number, time, code hash and audits.
  record: {}
  # The release that a kept run records.
  code_version: *version

  # THE INPUTS' RULES, for the loader and a package's own tables alike. The rest are on the columns in models/sources.

  # The names that a table with a row an interval may give its columns. A value's goes by the type of the intervals.
  long_columns:
    number: [interval_number, interval, interval_no]
    start: [interval_start_utc, interval_start, interval_beginning, start_time]
    end: [interval_end_utc, interval_end, interval_ending, end_time]
    either: [timestamp_utc, timestamp, datetime]
    value:
      decimal(18,4): [kwh, usage_kwh, value]
      decimal(18,9): [mwh, value]
      decimal(18,6): [price, value]
      double: [factor, loss_factor, tlf, dlf, value]
  # The types of a load zone's plain price, which its energy-weighted one outranks.
  plain_price_types: [LZ, LZ_DC]
  # The name under which gridstatus gives the energy-weighted one.
  weighted_price_name: ^(LZ|DC)_.+_EW$
  # A column's `format`: its cells are made `tidy`, and must be `valid`. {value} is the cell, and {intervals} its day's length.
  input_formats:
    # Every column of free text has these three. An `instr` spares most values the slower pattern.
    present:
      valid: >-
        instr('#nN"', substr({value}, 1, 1)) = 0
        or regexp_extract(lower({value}), '^(null|nan|n/a|#+|#n/a|#[a-z_/0]+[!?]|#not_calculated|"+)$', 0) = ''
      cause: is a spreadsheet's error, a ditto mark or a mark for a missing value. Write the value out
    short:
      valid: length({value}) <= 1000
      cause: is longer than the limit of 1,000 characters
    text:
      valid: >-
        instr('.,eE', substr({value}, 2, 1)) = 0
        or regexp_extract({value}, '^[0-9](([.,][0-9]+)?[eE][+]|[.,][0-9]+[eE])[0-9]+$', 0) = ''
      cause: "looks like an identifier that a spreadsheet took for a number: export the column as text"
    esi_id:
      # Spreadsheets mark text as '1044... or ="1044...".
      tidy: >-
        case when ascii({value}) = 39 then nullif(substr({value}, 2), '')
        when {value} like '="%"' then nullif(substr({value}, 3, length({value}) - 3), '') else {value} end
      valid: >-
        instr({value}, '.') + instr({value}, ',') + instr('#nN', substr({value}, 1, 1)) = 0
        or regexp_extract(lower({value}), '^([0-9]+([.,][0-9]+)+|null|nan|n/a|#.*)$', 0) = ''
      cause: "is not an ESI ID. A spreadsheet has probably taken it for a number: export the column as text"
    area:
      tidy: case when upper({value}) = 'ERCOT' then 'ERCOT' else {value} end
      valid: "{value} = 'ERCOT' or upper({value}) != 'ERCOT'"
      cause: must be written ERCOT
    weather_zone:
      tidy: upper({value})
      valid: "{value} in ('COAST', 'EAST', 'FWEST', 'NCENT', 'NORTH', 'SCENT', 'SOUTH', 'WEST')"
      cause: is not one of COAST, EAST, FWEST, NCENT, NORTH, SCENT, SOUTH, WEST
    # ERCOT adds profile types from time to time, so they are not listed.
    profile_type:
      tidy: upper({value})
      valid: regexp_extract({value}, '^(RES|BUS|NM)[A-Z]+$', 0) != ''
      cause: is not a profile type such as RESLOWR
    profile_id:
      tidy: upper({value})
      valid: >-
        regexp_extract({value},
        '^(RES|BUS|NM)[A-Z]+_(COAST|EAST|FWEST|NCENT|NORTH|SCENT|SOUTH|WEST)_N?IDR_N?WS_[A-Z0-9]+$', 0) != ''
      cause: is not a profile ID such as RESLOWR_COAST_NIDR_NWS_NOTOU
    # The long names are gridstatus's.
    point_type:
      tidy: >-
        case upper({value}) when 'LOAD ZONE' then 'LZ' when 'LOAD ZONE ENERGY WEIGHTED' then 'LZEW'
        when 'LOAD ZONE DC TIE' then 'LZ_DC' when 'LOAD ZONE DC TIE ENERGY WEIGHTED' then 'LZ_DCEW' else upper({value}) end
    interval_numbers:
      valid: regexp_extract({value}, '^[0-9][0-9]?0?( [0-9][0-9]?0?)*$', 0) = {value}
      cause: is not a list of intervals' numbers, such as 1 2 96
    hour_number:
      valid: "{value} >= 1 and 4 * cast({value} as bigint) <= {intervals}"
      cause: is not an hour of that day, which run from 1 to 24 (23 or 25 when the clocks change)
    proxy_rank:
      valid: "{value} between 1 and 3"
      cause: is not 1, 2 or 3

on-run-start:
  - "{{ ercot_das.prepare_run() }}"

on-run-end:
  - "{{ ercot_das.finish_run(results) }}"

models:
  ercot_das:
    +file_format: parquet
    staging:
      +materialized: quick_view
      polled: &polled
        +tags: polled
    intermediate:
      +materialized: quick_table
      polled: *polled
    marts:
      +materialized: quick_view
      +access: public
      +contract: {enforced: true}
      +tags: mart
      +persist_docs: &comments {relation: true, columns: true}
      # A mart's SQL is in its draft, which the audits read.
      estimation: &with_drafts
        drafts:
          +access: protected
          +contract: {enforced: false}
          +tags: step
          +persist_docs: &no_comments {relation: false, columns: false}
      operations: *with_drafts
      polled: {<<: [*with_drafts, *polled]}
      postings: *with_drafts
      runs: *with_drafts
      settlement: *with_drafts
    reports:
      +materialized: quick_view
      +access: public
      +contract: {enforced: true}
      +tags: report
      +persist_docs: *comments
      acquisition: &with_steps
        steps: &steps
          +materialized: table_in_a_workspace
          +access: protected
          +contract: {enforced: false}
          +tags: step
          +persist_docs: *no_comments
      changes: *with_steps
      closes: *with_steps
      costs: *with_steps
      # `report` leaves these out of a workspace that has no list of customers.
      customers: {<<: *with_steps, +tags: customers}
      deadlines: *with_steps
      dimensions: *with_steps
      estimation: *with_steps
      latest: *with_steps
      operations: *with_steps
      polled: *with_steps
      shadow: *with_steps
      watch: *with_steps
      # Small, and slow to work out again for each test and reader.
      analyses:
        +materialized: table_in_a_workspace
        steps: *steps
      weather:
        +materialized: table_in_a_workspace
        steps: *steps
      postings:
        +tags: posting
    extracts:
      +materialized: table_in_a_workspace
      +persist_docs: *comments
      steps: {+persist_docs: *no_comments}
    comparison:
      +materialized: quick_view
      +access: public
      +contract: {enforced: true}
      +persist_docs: *comments
      steps: *steps
    # Only a package builds these.
    package:
      +materialized: quick_table
      +tags: step

sources:
  ercot_das:
    sources:
      # `dbt source freshness` warns if the latest day of a daily input is this old.
      inputs:
        interval_usage: &daily
          +freshness: {warn_after: {count: 4, period: day}}
        dc_tie_schedules: *daily
        eps_readings: *daily
        generation: *daily
        load_profiles: *daily
        posted_dlf: *daily
        posted_tlf: *daily
        prices: *daily
        system_load: *daily
        temperatures: *daily
        # ERCOT posts these after its initial run.
        market_totals: &after_a_run
          +freshness: {warn_after: {count: 12, period: day}}
        ercot_aml: *after_a_run
        ercot_segments: *after_a_run

seeds:
  ercot_das:
    +file_format: parquet
    +full_refresh: true
