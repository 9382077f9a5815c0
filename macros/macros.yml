# `make generated` writes this file. Edit the comment above the macro.
macros:
- name: mwh
  description: 'Energy as it is stored: MWh, to a thousandth of a watt-hour.'
- name: kwh_to_mwh
  description: kWh as MWh, without leaving decimals.
- name: summable
  description: 'A float made fit for summing: sums of floats vary with the order of the rows.'
- name: fraction
  description: A loss factor or a share, to twelve decimals.
- name: divide
  description: Null where the divisor is 0, in place of infinity or an error.
- name: positive
  description: Max(0, amount). Unlike greatest(), it keeps a missing amount missing.
- name: share
  description: part / whole, or 0 where there is nothing to share by.
- name: pro_rata
  description: The part's share of an amount of energy.
- name: rounding_allowance
  description: The most by which this many amounts, each rounded to nine decimals, can miss their total.
- name: percent
  description: To nine decimals, and null where the whole is 0.
- name: annual_mwh
  description: The sum over a long period, which may pass the billion MWh that `mwh` holds.
- name: whole_mwh
  description: A sum of energy that is null if any of the amounts is.
- name: total_usd
  description: Dollars and cents. It is null if any of the amounts is, so that a missing price never counts as 0.
- name: as_run
  description: 'An input as published runs saw it: for each `run_id` of `wanted`, the versions that stood for its
    columns `by`. Meter data is held against the runs'' service `periods`, since a wrong sender''s version does
    not count.'
- name: is_record
  description: Whether a stored row is the one that `as_run` found. A file that is withdrawn and restored has its
    `record_id`s twice.
- name: service_history_as_run
  description: The service periods that each run had for the ESI IDs that are `wanted` with it.
- name: interval_usage_as_run
  description: The interval records that each run had for the ESI IDs and days that are `wanted` with it, without
    their intervals.
- name: in_effect_as_run
  description: R2. For each run, day and ESI ID of `premises` that has one, the run's period or read that is in
    effect.
- name: interval_name
  description: The row's interval, in words.
- name: key_in_words
  description: A row's key, in words.
- name: segment_name
  description: A segment, in words.
- name: parts_add_up
  description: In each interval, the `ufe_mwh` of the parts adds up to the `allocated_mwh` of their whole.
- name: tested_model
  description: The model that the generic test at hand is on.
- name: tests_a_kept_view
  description: Whether the test at hand is of a package's report or extract. That is a view, so each read works
    it out over every kept run.
- name: not_in_a_kept_build
  description: A build with a `run_id` leaves such tests to `dbt test`, or each night would take longer than the
    last.
- name: ufe_category
  description: Protocols 11.4.6.2(1), R20. The UFE category of a load.
- name: cost_changes
  description: 'R40. The change from the `earlier` rows to the `later`, for each `key`, LSE, QSE and settlement
    point. With E for the energy and P for the price, in each interval: volume = (NLAL1 - NLAL0) x P0 ufe = (UFE1
    - UFE0) x P0 price = E1 x (P1 - P0) fee = fee1 - fee0 The day''s cost is rounded to the cent after each cause
    in turn. So the four add up, and one that did not move is 0.'
- name: change_columns
  description: The columns that `cost_changes` gives for each key, LSE, QSE and settlement point.
- name: state_costs
  description: R39. Each state's cost, as `fct_load_cost_intervals` has that of the latest. `states` has a day,
    a `state_number`, a run, its scope and the fee's rate. `days` is a query of their days, and `prices` has a price
    for each `price_key`.
- name: versions_by_state
  description: The versions of prices or of fee rates that each state of `int_cost_events` had, with these columns.
    They are numbered anew, as `current_versions` needs each row to have a `record_id` of its own.
- name: why_not_close
  description: 'Why a month cannot be closed as of a time, if it cannot. `closed` has each close that stands, oldest
    first: its month, its as-of time, and that time in words.'
- name: why_not_reopen
  description: Why a month cannot be reopened, if it cannot.
- name: month_after
  description: The month that follows.
- name: unpriced
  description: A sentence for each price or rate that these rows of `int_close_intervals` lack. Any stops a close.
- name: of_side
  description: 'A stored table of one side of a comparison: `our` or `ercot`. With nothing to compare, neither side
    has rows.'
- name: both_hold
  description: Whether both sides have loaded this table. If one never has, each of the other's records would be
    a difference.
- name: compared_codes
  description: The codes of a premise's registration that are compared.
- name: period_in_words
  description: A period in words, with its last day in place of its stop date.
- name: is_settled_on
  description: 'Whether a difference in meter data counts: both sides must have the premise active on some day of
    it. A record that one side lacks counts only for a type of meter that settles on such records (R3).'
- name: what_is_missing
  description: Which side lacks the record, in words. Null if neither does.
- name: first_differing_interval
  description: The first interval in which two wide rows differ, and both values, in words.
- name: cost_basis
  description: R39. The stage at which a run's load is priced. A `losses_only` run has no AML.
- name: priced_mwh
  description: R39. The load at that stage.
- name: usd
  description: Null where there is no price.
- name: plain_price_intervals
  description: R39. Of a day's rows, those that are priced at a load zone's plain price.
- name: interval_prices
  description: R39. Wide prices as a row for each interval and settlement point, for each `key`. The loader has
    ranked a day that has a type. A table that no loader has seen may give the energy-weighted price under the zone's
    name with _EW.
- name: charged_mwh
  description: 'R39. The part of a row''s `energy_mwh` that bears the fee: all of it, unless its QSE''s load is
    not positive.'
- name: text_literal
  description: A user's text as a SQL string, whatever it holds.
- name: default__text_literal
  description: '`text_literal` on DuckDB.'
- name: spark__text_literal
  description: '`text_literal` on Spark.'
- name: days_between
  description: The whole days from one date to another.
- name: default__days_between
  description: '`days_between` on DuckDB.'
- name: spark__days_between
  description: '`days_between` on Spark.'
- name: midnight_utc
  description: The UTC time at which an operating day begins. Midnight is never ambiguous, unlike 01:30.
- name: default__midnight_utc
  description: '`midnight_utc` on DuckDB.'
- name: spark__midnight_utc
  description: '`midnight_utc` on Spark.'
- name: central_day
  description: The day in Central Prevailing Time on which a UTC time falls.
- name: default__central_day
  description: '`central_day` on DuckDB.'
- name: spark__central_day
  description: '`central_day` on Spark.'
- name: has_zone
  description: Whether a type is that of a timestamp with a time zone.
- name: to_utc
  description: A timestamp of the given type as UTC. One without a zone is Central Prevailing Time, and in the repeated
    autumn hour the first of the two.
- name: default__to_utc
  description: '`to_utc` on DuckDB.'
- name: spark__to_utc
  description: '`to_utc` on Spark.'
- name: create_table
  description: The statement that makes a table of a query's rows, unless there is one.
- name: long_hash
  description: A hash that fills a bigint. Spark's hash() has only 32 bits.
- name: default__long_hash
  description: '`long_hash` on DuckDB.'
- name: spark__long_hash
  description: '`long_hash` on Spark.'
- name: checksum
  description: A 32-bit checksum that is the same on every engine and version, unlike hash().
- name: default__checksum
  description: '`checksum` on DuckDB.'
- name: spark__checksum
  description: '`checksum` on Spark.'
- name: listed
  description: 'An aggregate: the values in order, with commas between them.'
- name: default__listed
  description: '`listed` on DuckDB.'
- name: spark__listed
  description: '`listed` on Spark.'
- name: repeated_values
  description: The values of an expression that occur more than once. DuckDB finds them faster by sorting, which
    Spark would do on a single executor.
- name: default__repeated_values
  description: '`repeated_values` on DuckDB.'
- name: duckdb__repeated_values
  description: '`repeated_values` on DuckDB.'
- name: rejected_in_turn
  description: Each `place` of a group is judged in turn, and is rejected unless every `earlier_place` that it has
    a row with has been. Gives each group's list of `rejected` places. sqlfluff cannot parse a lambda with two parameters.
- name: default__rejected_in_turn
  description: '`rejected_in_turn` on DuckDB.'
- name: spark__rejected_in_turn
  description: '`rejected_in_turn` on Spark.'
- name: with_lifetimes
  description: 'Each version that is not a withdrawal, with `replaced_at`: when it was displaced, or else the end
    of time.'
- name: end_of_time
  description: A time after every receipt.
- name: holder
  description: Who has a role, lse, tdsp or mre, in a row of service history. The TDSP reads the meter, unless another
    is named.
- name: extract_day
  description: The day whose extract has a change of this time. A full extract folds all earlier days into from_day.
- name: is_extracted
  description: Whether the holder of a role is a participant of the var `participants`. Without it, all are.
- name: has_own_tables
  description: Whether the inputs are a team's own tables, which the var `input_tables` names, and not a workspace's
    files.
- name: own_table_names
  description: The inputs that it names.
- name: input_table
  description: 'Every version of an input''s rows: its source, or the model that types and checks a team''s own
    table. A report reads the source, which then holds that table as it last passed. A unit test mocks the source.'
- name: latest_day
  description: What `dbt source freshness` measures of a daily input. One that is not in use is empty, and never
    late.
- name: tlf_at
  description: 'Protocols 13.2.3: TLF = MSC * SIEL + MIC, on a row of int_tlf_lines.'
- name: participant_name
  description: The name behind the code of an LSE, a QSE or a TDSP, or null.
- name: names_of
  description: '`lse_name` and the like, for the codes in a relation''s columns of these roles.'
- name: plain_name
  description: ERCOT's files do not all spell a company alike.
- name: is_package
  description: Whether another project is building this one, or this one reads a team's tables as a package would.
- name: audited
  description: 'A mart: its draft, once the audits have passed. In this project it is a view, which `settle` publishes
    only then. In a package its readers query it directly, so it is a table, and a command that runs no audits leaves
    it alone.'
- name: settlement_audits
  description: The audits of a settlement, as dbt's nodes. A mart's own test comes after it is filled, so it is
    not one.
- name: skips_audits
  description: Whether this command builds models without running every audit on all of the rows.
- name: builds_all_behind
  description: Whether this command selects a node, and every model of the package that it rests on.
- name: leaves_rows_out
  description: Whether this command reads only some rows, or none.
- name: as_it_stands
  description: The mart's present rows, or none if it has never been audited, with a warning.
- name: close_month
  description: 'Closes a month at what the reports show, and adds its journal to `rpt_journal`. `dbt run-operation
    ercot_das.close_month --args ''{month: 2024-07}''`'
- name: reopen_month
  description: 'Takes back the latest close. `rpt_closes` keeps it on record. `dbt run-operation ercot_das.reopen_month
    --args ''{month: 2024-07, reason: TEXT}''`'
- name: as_month
  description: A month as it was given, if it is written as 2024-07.
- name: built
  description: The relation of a model that an earlier command has built.
- name: standing_closes
  description: The closes that have not been reopened, as `why_not_close` takes them.
- name: why_reports_are_behind
  description: Says so if a run has been kept or retired since the reports were built.
- name: warn_of_days_without_a_run
  description: '`days` are those up to the month''s end that have a run, as text.'
- name: check_host_config
  description: A project's own config overrides a package's, so a project-wide one could undo the audits or the
    marts' tables.
- name: check_input_tables
  description: Stops a build whose `input_tables` names no input, and warns of a table that dbt cannot know to build
    first.
- name: unlinked_advice
  description: What to do if an input has a plain name for a table that this command builds. dbt knows no order
    for the two.
- name: check_unlinked_tables
  description: 'Before the marts are filled: stops a build that settled the old rows of such a table.'
- name: beside_published
  description: A table in the schema of the kept runs, or in that of what the reports read.
- name: attach_kept_runs
  description: Makes each table of the source `published` a view of a mart's kept rows, and likewise the ledger's
    retirements and closes. Spark has no transactions, so a row counts once its build is in `dim_runs`, which is
    written last.
- name: mart_columns
  description: The names and types of a mart's columns.
- name: kept_table
  description: A table of kept rows. It is made if need be, and gains the columns that a later release has added.
- name: has_run_id
  description: Whether this command was given a run to keep.
- name: may_keep_run
  description: Whether it keeps its run once the audits pass. For that it must run them all, and build every model
    behind the marts.
- name: new_run_number
  description: The number that this build's run will be kept under, or none. As in a workspace, the case of an ID
    does not count.
- name: check_run
  description: 'Before a build: says if its run will not be kept, or would be kept as no user means it.'
- name: run_record
  description: 'What `dim_runs` cannot work out by itself: from `ercot-das settle`, or for a run that is about to
    be kept. Such a run with no as-of time saw all that there was, so it stands as of now.'
- name: keep_run
  description: Adds the marts' rows to those of the kept runs.
- name: retire_run
  description: 'Stops a kept run from counting as any day''s latest, from the next build of the reports on. It stays
    whole. `dbt run-operation ercot_das.retire_run --args ''{run_id: ID, reason: TEXT}''`'
- name: long_layout
  description: Which of the `long_columns` give such a table's `value`, and its interval's `number` or `time`. None
    for a wide one.
- name: gathered
  description: 'Its rows as a wide row for each day, with a `fault`. A day takes its latest `received_at`, unless
    it has an interval twice: then each time of receipt is a version.'
- name: places_of_times
  description: Each `moment` of a column of timestamps, with its `operating_day` and its `place` in it, or else
    a `fault`.
- name: marks_ends
  description: Whether the times are the ends of their intervals. Where the name does not say, whole days of starts
    begin at midnight and end at 23:45, and whole days of ends begin at 00:15 and end at midnight.
- name: cannot_serve
  description: The opening of a refusal, which names the table as the var `input_tables` does.
- name: refuse_own_table
  description: Stops the build if a team's table has problems, and lists them.
- name: required_columns
  description: The columns that a row cannot do without.
- name: check_own_columns
  description: '`given` maps the table''s columns to their types.'
- name: row_fault
  description: The first thing that is wrong with a row, in words, or null. A deleted row needs only its key.
- name: interval_fault
  description: The same for a row's intervals. The test asks for it, since in the model it would slow every query
    down.
- name: day_length
  description: The intervals of a row's `operating_day`. Time zones are slow, and the clocks only ever change on
    a Sunday.
- name: column_faults
  description: The branches of `row_fault` for one column.
- name: range_faults
  description: The branches of `row_fault` for a column's `minimum` and `below`.
- name: format_fault
  description: 'One branch of `row_fault`: the column breaks one of the `input_formats`.'
- name: own_table
  description: 'The model of one input: the team''s table with the columns and types of a loaded one, and each row''s
    `fault`.'
- name: own_relation
  description: A team's table. dbt renders no Jinja inside a mapping, so a `ref` or a `source` is still text in
    the var.
- name: as_loaded
  description: A team's table, tidied and typed as the loader would store it.
- name: own_record_id
  description: A number for a version. DuckDB gives one hash to some texts that differ only in their 8th and 16th
    characters, as ESI IDs may. So each text counts a second time, from its fifth.
- name: given_columns
  description: The columns of a team's table. It may not exist yet when dbt only compiles, so then they are taken
    to be the input's.
- name: typed_columns
  description: The columns of an input that a team's table may give, with their types.
- name: rules_of
  description: What is declared of a column. A row with no `received_at` has always been there.
- name: is_text
  description: Whether a type holds text.
- name: trimmed
  description: A cell as text without the spaces around it, and with plain ones for no-break ones. Databases write
    an empty one as NULL.
- name: is_left_out
  description: Whether `given_<name>` holds nothing. Where a value may be left out, so may a mark for a missing
    one stand.
- name: own_value
  description: One column of a team's table with its declared type, or its default. What cannot be read is null.
- name: tidied
  description: Text in its declared spelling. A code may be in any case, and may differ in spaces, dashes and underscores.
- name: as_written
  description: A floating-point number as a decimal, rounded as it was written. A double holds 0.00015 as 0.000149999...,
    and two steps away from zero put it on the right side. That would show in the ninth decimal, which goes by text.
- name: across_intervals
  description: The `sum` or the `min` of a wide row.
- name: report_span
  description: One column of `int_report_span`, which stands in for the var of its name.
- name: copy_checked_inputs
  description: 'After `int_kept_run`: copies the inputs that have just passed their checks, so that a refused row
    never reaches a report. The reports themselves may be built by a later command.'
- name: prepare_reports
  description: 'After `int_report_span`: builds the models that reports read with `reported`.'
- name: is_checked
  description: Whether this command checks the rows of a team's table.
- name: build_reported_parents
  description: Builds the staging and intermediate models that a node reads, parents first. `built` lists those
    that are done.
- name: replace_reported
  description: Replaces a table or a view that reports read, and gives its name.
- name: covers
  description: A period includes its start_date and excludes its stop_date. An empty stop_date is open-ended.
- name: by_precedence
  description: R2. Of periods that overlap, the one received last wins, then the later start.
- name: periods_by_day
  description: Each period once for each of the days that it covers. `precedence` is 1 for the subject's winner.
- name: in_effect
  description: 'One row for each subject and day: the period in effect.'
- name: outranked_periods
  description: The periods of an ESI ID that lose to another on a day of the run. Only the few ESI IDs with several
    periods in the run are ranked, where `in_effect` would sort all eight million.
- name: is_implemented
  description: R32. Whether the boxed text of a revision applies on a day.
- name: source_rank
  description: R28. Where a measured value may come from, best first.
- name: difference_pct
  description: How far apart two amounts are, in percent of `base`, or else of the larger. Null where that is 0.
- name: total_mwh
  description: The sum of an amount over the rows that meet a condition, or 0 if none does.
- name: site_faults
  description: The rows of `checked` that break a rule, in words. Each rule is a condition and the parts of its
    message.
- name: by_flow
  description: int_eps_resources as a row for each `flow` that a resource has, with its `energy_mwh`.
- name: reading_key
  description: The key of `eps_readings`.
- name: around_run
  description: Whether a meter's or a point's row is of a day that the run values, or of the day either side (R28,
    R31).
- name: days_around_run
  description: A query of the days from some before the run, or before the `first_day` of `pasts`, to the day after
    it.
- name: rejected_retrievals
  description: R28. A retrieval that is no correction is rejected if an earlier, accepted one holds a value within
    its span. `where` picks whole chains of int_eps_retrievals.
- name: valid_readings
  description: The readings that lie within an accepted retrieval, and of several, the latest that has a value (R28).
- name: best_measurements
  description: Protocols 11.1.4(2), R28. The best value that was supplied for each interval, by `source_rank`. `uncompensated_mwh`
    is that value again, unless its meter has compensated it. Edits and SCADA go with the primary (R29).
- name: sum_stages
  description: A group of segments at the four stages, with its UFE.
- name: summarize_ufe
  description: The UFE of a group of the market's intervals, against their load.
- name: by_premise
  description: Whether the run works out each premise's load. As a constant, `false` spares the engine the whole
    query.
- name: stage_ratio
  description: R42. What each MWh of a segment's load comes to at a later stage. It is null if the run has no such
    stage.
- name: as_wide
  description: Rows of intervals as one wide row for each key, with the sum of each interval's values as a float.
    It gathers ten at a time, since putting a hundred questions to every row is slow.
- name: weighted_sum
  description: The sum over the day of a wide row's values times another's.
- name: profile_parts
  description: The parts of a profile ID such as RESLOWR_COAST_IDR_WS_NOTOU, in order.
- name: profile_part
  description: One part of a profile ID, by its name.
- name: profile_scale
  description: 'Protocols 11.4.2(3) and 11.4.4.1(2): read kWh / the class profile''s kWh over the read period. By
    11.4.2(4), each premise with no read takes the profile once, unscaled.'
- name: nets_exports
  description: R9. Whether an interval premise's exports are taken off its load. A BUSIDRRQ premise's settle as
    generation, to another QSE.
- name: export_reductions
  description: Protocols 11.4.4.2 and 11.4.4.3, R6. The rows of `exports` whose `profile_type` has a rule, each
    with the kWh that its `kwh_gen` takes off an interval inside the daily window, and off one outside it.
- name: reduction_over
  description: The kWh that a row of int_export_reductions takes off over some whole days.
- name: reduction_in
  description: The kWh that a row of int_export_reductions takes off in one interval.
- name: profiles_over_periods
  description: The class profile's kWh over each period of some reads, and how many of its days that rests on.
- name: true_up_readiness
  description: Protocols 9.5.8(2), R35. A true-up needs data for 99% of the BUSIDRRQ ESI IDs, and for 90% at each
    meter reading entity that has 20 or more. That is ERCOT for a polled ESI ID (11.1.10(1)(d)) and else the TDSP,
    unless one is named. `premises` has a row for each such ESI ID and day, with `tdsp`, `mre`, `is_polled` and
    `has_data`.
- name: published
  description: A mart over all of the published runs. The rows come from the workspace. The `ref` only tells dbt,
    as it parses, which model wrote them, so that lineage runs on to the inputs.
- name: reported
  description: A staging or calendar model, for the reports' days and as-of time. In a package those are not the
    build's.
- name: reports_on_kept_runs
  description: Whether the model at hand reports on the runs that a package keeps in its database.
- name: is_in_force
  description: R35. Whether a run may be a day's latest, given its row of the ledger's `retirements`, if it has
    one.
- name: latest
  description: A published mart at each day's latest run (R35).
- name: today
  description: The day on which a report is made. No SQL reads the clock.
- name: in_detail
  description: The days of the reports that have a row for each premise, or each segment and interval.
- name: variance_tolerance
  description: The most by which an interval of ours may differ from ERCOT's and still agree.
- name: variance_totals
  description: 'A day''s variances: 0 where its `status` is that it agrees, and null where nothing was compared.'
- name: in_summer
  description: NPRR271(2)(a). The months whose load the weather test looks at.
- name: sent_loads
  description: Of `int_meter_records`, the versions of interval load that the right TDSP sent.
- name: duckdb__configure_engine
  description: '`configure_engine` on DuckDB.'
- name: duckdb__require_inputs
  description: '`require_inputs` on DuckDB.'
- name: duckdb__read_parquet
  description: '`read_parquet` on DuckDB. Hive partitioning would also take columns from the folders above the workspace,
    such as lse=X. DuckDB lists a pattern''s files again for each query, so the few that are wanted are named. With
    `split_part`, it would read a folder''s name again for each row.'
- name: duckdb__write_parquet
  description: '`write_parquet` on DuckDB. Codes have few values, and a larger dictionary would only be tried in
    vain on each column of figures.'
- name: duckdb__published_marts
  description: '`published_marts` on DuckDB. A run''s ID is a folder''s name, so a slash can part those of a list.'
- name: mart_patterns
  description: A list of the patterns of a mart's files. SQL makes it, as Jinja would take seconds for some hundred
    runs.
- name: parquet_pattern
  description: The Parquet files so many levels below a folder.
- name: escaped_path
  description: A path stays plain text, even if it holds `[`, `*` or `?`.
- name: export_models
  description: Writes the models that carry the tag `export_tag`, but not their steps, and those in `export_names`,
    as Parquet. Each goes into a folder of `export_dir`, which is to be thrown away unless the build passes.
- name: export_at_once
  description: Writes the model that has just been built, or the mart of a draft. The rest of the build goes on
    meanwhile.
- name: exports_at_once
  description: Whether `materialize` builds a model, and so calls that.
- name: exported_models
  description: Those of these nodes that the build is asked to write.
- name: export_model
  description: Writes one model, if this build has anything to say of it.
- name: exported_rows
  description: A query of a model's rows, or none if this build has nothing to say of it. `settle` spares dbt the
    marts, which only repeat their drafts, so a mart is read from its draft with the types of its contract.
- name: typed_rows
  description: 'A query with these columns and types: of a relation, or with no rows.'
- name: prepare_run
  description: 'Before a build: checks its days, sets the engine up, and makes the views that the sources name.'
- name: finish_run
  description: 'After a build: explains the audits that failed, or else writes what is left to export.'
- name: drop_tables
  description: Frees the memory that these nodes' tables take.
- name: is_selected
  description: Another project's build is left alone if it runs nothing of this package.
- name: check_days
  description: Stops a build whose days are misspelled or the wrong way round, or whose as-of time has an offset,
    which DuckDB drops.
- name: explain_failed_audits
  description: dbt says only how many rows an audit returned. Each row names a problem, so show the first few.
- name: attach_inputs
  description: Each source is a view over the workspace's Parquet files, less the rows of withdrawn files. A table
    with no files is an empty view, so that a run needs only the tables that it uses.
- name: decisions
  description: 'The ledger''s tables that no file fills: what was withdrawn, retired, closed and reopened.'
- name: attach_empty_inputs
  description: With a team's own tables the ledger is empty, and so is each input that it does not name. One that
    it names is empty until `copy_checked_inputs` has filled it.
- name: attach_compared
  description: The views of a second workspace, or empty ones if there is none.
- name: declaration_of
  description: The source that declares the columns of a stored table, in whichever workspace it is.
- name: sources_named
  description: The tables of these sources.
- name: sources_to_attach
  description: The tables of these sources that need a view. Making one lists its files, which takes longer as the
    years go by.
- name: stored_columns
  description: 'Column names and types: those declared, then the ones that every input table has.'
- name: create_source_view
  description: A view with these columns, which is empty if there are no stored rows.
- name: read_parquet
  description: The Parquet files of a folder, which is split by these columns. Files that fail the conditions on
    those columns, `parts`, may be left out. If the `columns` are given, one that a file lacks is null. The `indexed_files`
    hold the same rows, and may be read in their place.
- name: materialize
  description: Builds the model as a `table` or a `view`. What one statement cannot do is left to dbt's own materialization.
- name: comments
  description: DuckDB's statements that give a relation the descriptions of a model, as far as its `persist_docs`
    asks.
- name: attach_published
  description: Each table of the source `published` is a view of one mart over all of the workspace's runs, with
    the columns of the mart's contract. A mart that no run has is empty, and a column that a run lacks is null.
- name: columns_of
  description: The names and types of a relation's columns.
- name: with_columns
  description: The relation, with a null for each of the columns that it lacks.
- name: spark__configure_engine
  description: '`configure_engine` on Spark.'
- name: spark__require_inputs
  description: '`require_inputs` on Spark. Spark cannot list files in SQL. Its own error names the missing folder.'
- name: spark_path
  description: Without a scheme, a cluster would look for a path on its own file system, such as HDFS.
- name: spark__read_parquet
  description: '`read_parquet` on Spark.'
- name: spark__write_parquet
  description: '`write_parquet` on Spark.'
- name: spark__published_marts
  description: '`published_marts` on Spark. A pattern that matches nothing is an error, so this one also matches
    the workspace''s marker.'
- name: idle_models
  description: The models that this build leaves out, as they can have no rows.
- name: attach_stand_ins
  description: An empty view stands in for each idle model that another reads, with the columns that its `meta`
    gives as `stand_in`. A view of its Parquet stands in for each model that `report` has kept.
- name: stand_in
  description: A view of stored rows, or of none, in the place of a model that is not built.
- name: contract_columns
  description: The names and types of the columns of a mart or a source.
- name: wrong_senders
  description: Protocols 11.2.2(3)(b). The versions of meter data whose sender is not the premise's TDSP on `day`.
    On a day with no service period, the premise's other periods decide. `premise` is what joins the two.
- name: unused_versions
  description: 'The versions that a run leaves out: those from a wrong sender, and those that a later one displaces.
    A wrong sender''s version displaces nothing.'
- name: with_load_records
  description: The rows of a query with an `esi_id` and a `proxy_day`, each with the load record that stands for
    those, if there is one. It opens only the files of those days.
- name: setting
  description: A setting's value, checked against the list in dbt_project.yml.
- name: ufe_source
  description: 'Where the run''s UFE comes from: `generation`, `market_totals`, `ercot_segments` or `none`.'
- name: run_id
  description: The run's name.
- name: bound
  description: The var `from_day`, `to_day` or `as_of_utc`. A package's reports have their own, which take in every
    kept run.
- name: from_day
  description: The run's first operating day.
- name: to_day
  description: The run's last operating day.
- name: as_of_time
  description: The time by which a record must have been received, in UTC.
- name: in_run
  description: Literal bounds, so that the engine opens only the files of these days.
- name: is_one_of
  description: Whether a date is one of these.
- name: typed_literal
  description: A value, or null, as a literal of this type.
- name: load_ratio_share
  description: 'R24 and R25: Max(0, AML) over the market''s total.'
- name: market_aml
  description: The sum of positive AML over the rows `within` the same period, or for a participant, which sees
    only its own rows, the total that ERCOT posted.
- name: spans_of
  description: 'R2. Periods that may overlap, cut into spans that do not: each is a stretch of days that one period
    wins. Gives the subject, start_date, stop_date, and the winner''s record_id and `columns`. A lone period needs
    no sorting, and the spans of a subject that may have more have `is_contested`.'
- name: stages
  description: The four stages of a load, in order. Each is a column with `_mwh` added.
- name: ercot_segment_key
  description: The columns by which ERCOT's extracts tell a day's segments apart.
- name: segment_columns
  description: R16. The columns by which a run tells a day's segments apart.
- name: segment_key
  description: One column for those nine. It is made of them alone, so it is the same in every report, workspace
    and engine.
- name: in_sentences
  description: Rows of `opening`, `subject`, `operating_day` and `closing` as few sentences, in the column `problem`.
    A subject's days fold into ranges, and subjects that lack the same days share a sentence.
- name: near_misses
  description: 'For each name in a column of `wanted` that `offered` lacks, a `near_miss`: a name there that differs
    only in case or punctuation, or that is spelled almost alike and that nothing in `wanted` has.'
- name: intervals_between
  description: 96 a day, less 4 for each spring change of the clocks and plus 4 for each autumn one.
- name: weekday_number
  description: Monday is 1 and Sunday is 7. 1 January 1900 was a Monday.
- name: position_in_day
  description: 'R14. The position of a place on the clock in a day of this length: the inverse of int_clock_intervals.
    In autumn it is the first pass of the hour, and in spring the hour before the gap.'
- name: quarter_hour
  description: 'The quarter-hours from 1970 to a UTC time: an interval''s number on a line that runs through midnight.'
- name: interval_key
  description: 'One column for a day and an interval: 20241103009 is the ninth interval of 3 November 2024.'
- name: received
  description: 'The versions that had arrived by the run''s as-of time. `where` may filter on key columns only:
    any other filter could hide the version that replaces an older one.'
- name: with_repeated_key
  description: The rows whose key may occur more than once. Comparing hashes is far cheaper than comparing text,
    and a collision only lets a harmless extra row through.
- name: displaced_versions
  description: A version is displaced by any later one of its key, except by a withdrawal that names another version.
    This reads the key columns alone, so the hundred interval columns are never sorted or copied.
- name: displaces
  description: Whether one version of a key takes the place of another.
- name: without_displaced
  description: The versions that stand, less the withdrawals.
- name: current_versions
  description: One row for each key that has a standing version.
- name: as_of
  description: 'An input table as it stood at the run''s as-of time: one row for each key.'
- name: threshold
  description: R43. One of the watch list's vars, as a number.
- name: is_zero_usage
  description: R43. Whether a day of this load is `zero_usage`.
- name: is_spike
  description: R43. Whether it is a `spike`.
- name: interval_columns
  description: The names int001 to int100.
- name: sum_intervals
  description: The sum of each of the hundred interval columns.
- name: each_interval
  description: A select list of the hundred interval columns, each from an expression in which {name} is that column.
- name: over_intervals
  description: The sum over the day of an expression in which {name} is each interval's column. DuckDB plans groups
    faster than a chain.
- name: by_interval
  description: Wide rows as a row for each interval, with `interval_number` and the value under the given name.
    It multiplies the rows by 96, so premises are summed first.
- name: among_days
  description: A filter on the days that a query returns, written out as literals, because the engines do not skip
    a day's files on a join. It changes no result, so it is left out where the query cannot be run, and from a view.
