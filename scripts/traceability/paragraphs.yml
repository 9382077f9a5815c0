# Every paragraph that docs/traceability.md lists. Its models are those that cite its number in `meta.protocol`.
# It lists a test only if that test would fail were the paragraph's code wrong.
#   about         a few words of our own
#   items         its sub-paragraphs that have no entry of their own; a model may cite them
#   modules       Python that implements it, under scripts/ercot_das
#   dbt_tests     unit tests and audits
#   tests         pytest files or functions, under tests/python
#   rulings       those that a module follows
#   not_software  why it, or the rest of it, is not software
#   not_built     software that it calls for and the project lacks

11.1 ERCOT-polled meters:
  11.1.1(1):
    about: The steps from polled readings to settlement inputs
    tests:
      - test_polled_histories.py::test_an_estimate_is_compensated_once_whichever_meter_it_came_from
      - test_polled_scenarios.py::test_each_interval_takes_the_best_source_and_names_it
  11.1.2(1):
    about: Polling, and checking a meter's identity
    tests: [test_polled_scenarios.py::test_a_meter_beyond_each_tolerance_fails_each_test]
    not_built: No meter is polled. Retrievals are loaded from files, and their device and protocol are checked.
  11.1.3(1):
    about: Meter clocks
    tests: [test_polled_scenarios.py::test_a_meter_beyond_each_tolerance_fails_each_test]
    not_software: Repairs are the wires company's field work.
    not_built: Drift is reported, but no clock is set.
  11.1.4(1):
    about: Validation of polled data
    tests:
      - test_polled_scenarios.py::test_a_meter_at_each_tolerance_passes
      - test_polled_scenarios.py::test_a_meter_beyond_each_tolerance_fails_each_test
  11.1.4(1)(a):
    about: Missing intervals
    tests: [test_polled_scenarios.py::test_a_meter_beyond_each_tolerance_fails_each_test]
  11.1.4(1)(b):
    about: Too many zeros
    tests: [test_polled_scenarios.py::test_a_meter_beyond_each_tolerance_fails_each_test]
  11.1.4(1)(c):
    about: Too many outage intervals
    tests: [test_polled_scenarios.py::test_a_meter_beyond_each_tolerance_fails_each_test]
  11.1.4(1)(d):
    about: High and low limits
    tests: [test_polled_scenarios.py::test_a_meter_beyond_each_tolerance_fails_each_test]
  11.1.4(1)(e):
    about: Jumps between intervals
    tests: [test_polled_scenarios.py::test_a_meter_beyond_each_tolerance_fails_each_test]
  11.1.4(1)(f):
    about: Overlapping retrievals
    tests:
      - test_polled_scenarios.py::test_a_reported_value_is_kept_a_rejected_one_is_not_and_a_correction_wins
      - test_polled_histories.py::test_a_reading_with_no_value_neither_rejects_a_poll_nor_erases_a_value
      - test_polled_histories.py::test_a_rejected_retrieval_rejects_no_other
  11.1.4(1)(g):
    about: Intervals against the register
    tests: [test_polled_scenarios.py::test_a_meter_beyond_each_tolerance_fails_each_test]
  11.1.4(1)(h):
    about: The count of intervals
    tests: [test_polled_scenarios.py::test_a_meter_beyond_each_tolerance_fails_each_test]
  11.1.4(1)(i):
    about: Primary against backup and check meters
    tests: [test_polled_scenarios.py::test_a_meter_beyond_each_tolerance_fails_each_test]
  11.1.4(2):
    about: Editing and estimation
    dbt_tests:
      - a_gap_of_an_hour_is_bridged_and_a_longer_one_is_not
      - a_long_gap_takes_the_latest_same_weekday_by_clock_time
    tests: [test_polled_scenarios.py::test_each_interval_takes_the_best_source_and_names_it]
  11.1.5(1):
    about: Compensation for losses up to the POI
    dbt_tests: [compensation_lowers_generation_and_raises_load]
    tests: [test_polled_scenarios.py::test_one_percent_of_compensation_and_its_second_change_in_a_year]
  11.1.5(2):
    about: Compensation in the meter or after it
    dbt_tests: [compensation_lowers_generation_and_raises_load]
    tests: [test_polled_histories.py::test_an_estimate_is_compensated_once_whichever_meter_it_came_from]
  11.1.5(3):
    about: One percentage, changed at most yearly
    dbt_tests: [a_second_change_within_a_year_is_reported]
    tests: [test_polled_scenarios.py::test_one_percent_of_compensation_and_its_second_change_in_a_year]
  11.1.6(1):
    about: Netting a site's meters
    dbt_tests: [polled_energy_is_conserved]
    tests: [test_polled_scenarios.py::test_wsl_behind_the_poi_is_added_back]
  11.1.6(2):
    about: Load and generation net to one flow
    tests: [test_polled_scenarios.py::test_wsl_behind_the_poi_is_added_back]
  11.1.6(3):
    about: Storage with WSL
    tests: [test_polled_scenarios.py::test_wsl_behind_the_poi_is_added_back]
  11.1.6(3) NPRR995:
    about: The same, for any storage site
    tests: [test_polled_scenarios.py::test_wsl_behind_the_poi_is_added_back]
  11.1.6(3)(a):
    about: WSL is metered load less auxiliary load
    dbt_tests: [auxiliary_load_is_telemetered_or_has_a_default]
    tests: [test_polled_scenarios.py::test_wsl_at_the_poi_is_left_out_and_telemetry_above_the_load_leaves_none]
  11.1.6(3)(b):
    about: WSL behind the POI
    tests: [test_polled_scenarios.py::test_wsl_behind_the_poi_is_added_back]
  11.1.6(3)(c):
    about: WSL at the POI
    tests: [test_polled_scenarios.py::test_wsl_at_the_poi_is_left_out_and_telemetry_above_the_load_leaves_none]
  11.1.6(4):
    about: Metered charging without WSL treatment
    tests: [test_polled_scenarios.py::test_without_the_boxed_text_such_loads_stay_in_the_net_flow]
  11.1.6(4) NPRR1188:
    about: Non-WSL charging and CLR load at a single POI
    tests: [test_polled_scenarios.py::test_nprr1188_is_for_sites_with_a_single_poi]
  11.1.6(4)(a) NPRR1188:
    about: The grid's part bears losses and UFE
    tests: [test_polled_scenarios.py::test_nprr1188_adjusts_only_the_grid_supplied_load]
  11.1.6(4)(b) NPRR1188:
    about: The co-located part bears none
    tests: [test_polled_scenarios.py::test_nprr1188_adjusts_only_the_grid_supplied_load]
  11.1.6(4)(c) NPRR1188:
    about: Only the grid's part is in AML and shares
    tests: [test_polled_scenarios.py::test_nprr1188_adjusts_only_the_grid_supplied_load]
  11.1.6(4)(d) NPRR1188:
    about: Nodal load is both parts
    tests: [test_polled_scenarios.py::test_nprr1188_adjusts_only_the_grid_supplied_load]
  11.1.6(4)(e) NPRR1188:
    about: The grid's part goes to ESI IDs
    dbt_tests: [polled_energy_is_conserved]
    tests: [test_polled_scenarios.py::test_nprr1188_shares_what_the_grid_supplied_by_load_ratio]
  11.1.6(4)(f) NPRR1188:
    about: Several loads share it by load ratio
    tests: [test_polled_scenarios.py::test_nprr1188_shares_what_the_grid_supplied_by_load_ratio]
  11.1.6(4)(g) NPRR1188:
    about: Separately metered charging
    tests: [test_polled_scenarios.py::test_nprr1188_shares_what_the_grid_supplied_by_load_ratio]
  11.1.6(5):
    about: Default auxiliary load
    items: [(a), (b)]
    dbt_tests: [auxiliary_load_is_telemetered_or_has_a_default]
    tests: [test_polled_scenarios.py::test_storage_that_is_not_metered_apart_has_the_default_auxiliary_load]
  11.1.6(6) NPRR1188:
    about: CLR load is added back at its site
    tests: [test_polled_scenarios.py::test_nprr1188_shares_what_the_grid_supplied_by_load_ratio]
  11.1.6(6) NPRR995:
    about: Settlement-only storage with WSL treatment
    tests: [test_polled_scenarios.py::test_an_accumulator_covers_charging_up_to_its_balance]
  11.1.6(6)(a) NPRR995:
    about: With no other load
    items: [(i), (ii)]
    tests: [test_polled_scenarios.py::test_settlement_only_storage_with_no_other_load_needs_no_accumulator]
  11.1.6(6)(b) NPRR995:
    about: With other load, by an accumulator
    items: [(i), (ii), (iii), (iv)]
    dbt_tests: [a_mixed_site_accumulates_the_lesser_output]
    tests:
      - test_polled_scenarios.py::test_an_accumulator_covers_charging_up_to_its_balance
      - test_polled_scenarios.py::test_charging_beyond_the_balance_is_ordinary_load
      - invariants/test_settlement.py::test_an_accumulator_carries_both_of_its_totals_from_one_interval_to_the_next
  11.1.6(7) NPRR995:
    about: Settlement-only storage without WSL treatment
    tests: [test_polled_scenarios.py::test_an_accumulator_covers_charging_up_to_its_balance]
  11.1.6(7)(a) NPRR995:
    about: With no other load
    items: [(i), (ii)]
    tests: [test_polled_histories.py::test_charging_of_storage_with_neither_wsl_nor_an_accumulator_is_measured_and_stays_in_the_net_flow]
  11.1.6(7)(b) NPRR995:
    about: With other load, by an accumulator
    items: [(i), (ii), (iii)]
    dbt_tests: [a_mixed_site_accumulates_the_lesser_output]
    tests: [test_polled_scenarios.py::test_an_accumulator_covers_charging_up_to_its_balance]
  11.1.6(6)(a):
    about: Load excluded from netting is metered
    tests: [test_polled_scenarios.py::test_excluded_loads_are_added_back_and_fill_their_own_esi_ids]
  11.1.6(6)(b):
    about: It is added back at the POI
    dbt_tests: [polled_energy_is_conserved]
    tests:
      - test_polled_scenarios.py::test_excluded_loads_are_added_back_and_fill_their_own_esi_ids
      - test_polled_histories.py::test_an_excluded_auxiliary_load_is_added_back_though_it_is_more_than_the_points_load
  11.1.6(6)(c):
    about: It has its own ESI IDs
    dbt_tests: [polled_energy_is_conserved]
    tests: [test_polled_scenarios.py::test_excluded_loads_are_added_back_and_fill_their_own_esi_ids]
  11.1.7(1):
    about: Splitting among owners
    tests:
      - test_polled_scenarios.py::test_generation_is_split_by_signals_then_the_last_valid_ratio_then_ownership
      - test_polled_scenarios.py::test_net_load_is_split_by_ownership
  11.1.8(1):
    about: A NOIE's own transmission losses
    dbt_tests: [polled_energy_is_conserved]
    tests: [test_polled_scenarios.py::test_a_noie_bears_the_ercot_wide_tlf_in_place_of_its_own]
  11.1.9(1):
    about: A radial delivery point is an ESI ID
    dbt_tests: [polled_energy_is_conserved]
    tests: [test_polled_scenarios.py::test_a_noie_bears_the_ercot_wide_tlf_in_place_of_its_own]
  11.1.10(1)(a):
    about: Polled load is settled
    dbt_tests: [metered_energy_is_conserved]
    tests: [test_polled_scenarios.py::test_a_polled_esi_id_has_its_day_at_each_stage]
  11.1.10(1)(b):
    about: Daily kWh for the TDSP and the LSE
    modules: [postings/x12.py, postings/access.py]
    dbt_tests: [a_later_run_flags_the_daily_kwh_that_it_changes]
    tests:
      - test_867_output.py::test_a_change_of_the_latest_run_is_a_cancel_and_a_rebill_and_an_older_run_sends_nothing
      - test_867_output.py::test_a_party_that_has_opted_out_gets_neither_867s_nor_the_table_for_those_days
      - invariants/test_privacy.py::test_a_partys_867s_load_back_to_its_figures_after_each_run
    not_software: Certifying the files against Texas SET is a test with the market, and has not been done.
  11.1.10(1)(c):
    about: Polled premises switch like any other
    tests: [test_867_output.py::test_a_change_of_the_latest_run_is_a_cancel_and_a_rebill_and_an_older_run_sends_nothing]
  11.1.10(1)(d):
    about: ERCOT reads these meters
    dbt_tests: [a_true_up_needs_99_percent_and_90_at_each_large_meter_reading_entity]
    not_software: It gives ERCOT a role in the market, which counts only for true-up readiness.
  11.1.10(1)(e):
    about: An extract of polled ESI IDs
    modules: [postings/access.py]
    tests:
      - test_polled_scenarios.py::test_the_extracts_give_each_channel_with_its_parties_and_scada
      - invariants/test_privacy.py::test_a_party_gets_the_intervals_of_its_own_polled_esi_ids_and_resources
  11.1.10(2):
    about: That extract's rows and channels
    items: [(a), (b)]
    modules: [postings/access.py]
    tests:
      - test_polled_scenarios.py::test_the_extracts_give_each_channel_with_its_parties_and_scada
      - invariants/test_privacy.py::test_a_party_gets_the_intervals_of_its_own_polled_esi_ids_and_resources
  11.1.11(1)(a):
    about: ERCOT reads resources' meters
    not_software: It gives ERCOT a role in the market, and computes nothing.
  11.1.11(1)(b):
    about: Resources' channels
    tests: [test_polled_scenarios.py::test_generation_is_aggregated_by_each_label_whether_polled_or_supplied]
  11.1.11(1)(c):
    about: An extract of resources, with SCADA
    modules: [postings/access.py]
    tests:
      - test_polled_scenarios.py::test_the_extracts_give_each_channel_with_its_parties_and_scada
      - invariants/test_privacy.py::test_a_party_gets_the_intervals_of_its_own_polled_esi_ids_and_resources
  11.1.11(2)(a):
    about: Each participant's resources
    modules: [postings/access.py]
    tests: [invariants/test_privacy.py::test_a_party_gets_the_intervals_of_its_own_polled_esi_ids_and_resources]
  11.1.11(2)(b):
    about: Each of their channels
    tests: [test_polled_scenarios.py::test_the_extracts_give_each_channel_with_its_parties_and_scada]
  11.1.11(2)(c):
    about: When the TDSP gets the data
    not_software: The deadline is met by when the operator runs the command.
  11.1.11(2)(d):
    about: The TDSP's access to it
    modules: [postings/access.py]
    tests: [invariants/test_privacy.py::test_a_party_gets_the_intervals_of_its_own_polled_esi_ids_and_resources]
  11.1.11(2)(e):
    about: When the TDSP gets edited data
    not_software: An edit is in the next run's extract. The deadline is met by when the operator runs the command.
  11.1.12(1)(a):
    about: ERCOT reads storage meters
    not_software: It gives ERCOT a role in the market, and computes nothing.
  11.1.12(1)(b):
    about: Storage load's channels
    tests: [test_polled_scenarios.py::test_wsl_behind_the_poi_is_added_back]

11.2 and 11.3 Data from and for TDSPs:
  11.2.1(1):
    about: What 11.2 is about
    not_software: An introduction, with no rule.
  11.2.2(1):
    about: TDSPs supply meter data
    modules: [loading/loader.py]
    tests: [loading/test_command.py::test_a_bad_row_is_named_and_kept_and_the_good_ones_load]
  11.2.2(2):
    about: Its Texas SET format
    modules: [readers/edi/usage_867.py]
    tests: [loading/test_867.py]
  11.2.2(3)(a):
    about: Notices of acceptance and refusal
    dbt_tests: [a_refusal_goes_to_its_sender]
    tests:
      - test_postings.py::test_each_file_and_esi_id_gets_its_outcome
      - invariants/test_privacy.py::test_a_tdsp_is_told_of_each_row_that_it_sent_and_of_each_file_that_is_all_its_own
  11.2.2(3)(b):
    about: Only the premise's TDSP may send
    dbt_tests: [a_sender_must_be_the_tdsp_of_the_day]
    tests: [test_postings.py::test_each_file_and_esi_id_gets_its_outcome]
  11.2.2(3)(c):
    about: Premises with no data for 38 days
    dbt_tests: [a_stretch_of_load_ends_where_the_next_day_has_none, consumption_is_missing_after_38_days]
    tests: [test_demo_reports.py::test_only_premises_that_never_sent_an_interval_are_missing_consumption]
  11.2.2(3)(d):
    about: Registration is kept current, in versions
    modules: [loading/store.py]
    dbt_tests: [an_overlap_is_cut_out_of_the_period_that_loses, only_a_winning_active_period_is_settled]
    tests: [test_trusted_runs.py::test_the_same_as_of_time_gives_the_same_figures_later_and_elsewhere]
  11.3.1(1):
    about: Daily extracts of history and usage
    modules: [postings/extracts.py]
    tests:
      - test_daily_extracts.py
      - test_polled_extracts.py
      - invariants/test_extracts_are_faithful.py::test_a_copy_settles_to_the_sources_figures
      - invariants/test_extracts_are_faithful.py::test_an_extract_has_only_what_was_the_partys_when_it_was_taken
  11.3.2(1):
    about: Evidence for a variance
    tests: [test_compare.py, test_shadow_settlement.py::test_a_premise_leads_to_its_line_of_its_file]
    not_software: Filing and deciding one is a process of the Retail Market Guide.
  11.3.3(1):
    about: Dispute resolution
    not_software: A legal procedure. Its outcome is loaded and settled as a resettlement run.

11.4 Load aggregation:
  11.4(1):
    about: From meter data to each party's load
    dbt_tests: [metered_energy_is_conserved, profiled_energy_is_conserved, energy_balances]
  11.4.1(1):
    about: Missing data is estimated
    dbt_tests: [the_profile_type_decides_the_method, premises_are_settled_once]
  11.4.2(1):
    about: Grouping premises that lack a read
    items: [(a), (b), (c), (d), (e), (f), (g), (h), (i)]
    dbt_tests: [groups_take_the_qse_of_the_day, reads_of_one_period_are_summed]
  11.4.2(2):
    about: The parts of a profile ID
    items: [(a), (b), (c), (d), (e)]
    dbt_tests: [groups_take_the_qse_of_the_day]
  11.4.2(3):
    about: An earlier read scales the profile
    dbt_tests:
      - a_covering_read_then_the_latest_within_twelve_months
      - a_read_period_leaves_out_its_stop_date
      - scale_is_read_energy_over_profile_energy
      - the_scaled_profile_loses_exports_inside_the_clock_window
  11.4.2(4):
    about: With no recent read, the plain profile
    dbt_tests: [a_covering_read_then_the_latest_within_twelve_months, scale_is_read_energy_over_profile_energy]
  11.4.3(1):
    about: Missing intervals come from a proxy day
    tests: [test_estimation_scenarios.py::test_a_premise_falls_through_the_ranks_to_its_weekday]
  11.4.3(2):
    about: Which profile types go by weekday
    dbt_tests: [the_profile_type_decides_the_method]
  11.4.3(3):
    about: Which go by weather
    dbt_tests: [the_profile_type_decides_the_method]
  11.4.3.1(1):
    about: Weather-sensitive proxy days, by zone
    tests: [test_estimation_scenarios.py::test_the_three_closest_days_of_the_same_type_are_the_proxy_days]
  11.4.3.1(1)(a):
    about: Eligible days
    modules: [settlement/proxy_days.py]
    tests: [test_proxy_days.py::test_the_limits_include_their_bounds]
    rulings: [R11]
  11.4.3.1(1)(b):
    about: The magnitude and shape tests
    items: [(i), (ii)]
    modules: [settlement/proxy_days.py]
    tests: [test_proxy_days.py::test_magnitude_outweighs_shape_and_equal_sums_share_a_rank]
    rulings: [R11, R12]
  11.4.3.1(1)(c):
    about: A rank in each test
    modules: [settlement/proxy_days.py]
    tests:
      - test_proxy_days.py::test_magnitude_outweighs_shape_and_equal_sums_share_a_rank
      - test_proxy_days.py::test_sums_that_floats_would_split_tie_and_the_recent_day_wins
    rulings: [R12]
  11.4.3.1(1)(d):
    about: The weighted rank
    modules: [settlement/proxy_days.py]
    tests:
      - test_proxy_days.py::test_magnitude_outweighs_shape_and_equal_sums_share_a_rank
      - test_proxy_days.py::test_equal_scores_go_to_the_smaller_magnitude
    rulings: [R12]
  11.4.3.1(1)(e):
    about: The best three
    tests: [test_estimation_scenarios.py::test_the_three_closest_days_of_the_same_type_are_the_proxy_days]
  11.4.3.1(1)(f):
    about: A premise takes the first that it has
    items: [(i), (ii), (iii), (iv)]
    dbt_tests:
      - weather_days_come_before_weekdays
      - only_a_day_with_a_standing_load_record_can_be_a_proxy
      - the_first_day_with_a_load_record_is_the_proxy
      - older_weekdays_serve_only_premises_that_are_left
    tests: [test_estimation_scenarios.py::test_a_premise_falls_through_the_ranks_to_its_weekday]
  11.4.3.2(1)(a):
    about: The latest day of the same weekday
    dbt_tests:
      - a_sunday_takes_sundays_and_holidays_within_twelve_months
      - older_weekdays_serve_only_premises_that_are_left
    tests: [test_estimation_scenarios.py::test_labor_day_stands_in_for_a_sunday]
  11.4.3.2(1)(b):
    about: Failing that, a profile
    dbt_tests: [a_new_interval_meter_keeps_its_read_for_ninety_days]
    tests: [test_estimation_scenarios.py::test_only_a_lately_converted_meter_is_scaled_by_its_read]
  11.4.3.3(1):
    about: The proxy day report
    dbt_tests: [proxy_days_are_all_listed]
    tests: [test_postings.py::test_the_proxy_day_report_counts_the_esi_ids_that_took_each_day]
  11.4.4(1):
    about: Actual data is used where there is some
    dbt_tests: [exports_go_to_the_segment_of_their_premise, metered_energy_is_conserved]
  11.4.4.1(1):
    about: Grouping premises that have a read
    items: [(a), (b), (c), (d), (e), (f), (g), (h), (i)]
    dbt_tests: [a_covering_read_then_the_latest_within_twelve_months, reads_of_one_period_are_summed]
  11.4.4.1(2):
    about: The read scales the profile
    dbt_tests:
      - a_read_period_leaves_out_its_stop_date
      - scale_is_read_energy_over_profile_energy
      - profiled_energy_is_conserved
  11.4.4.2(1):
    about: Solar exports on a monthly meter
    dbt_tests:
      - exports_are_spread_by_technology
      - the_scaled_profile_loses_exports_inside_the_clock_window
      - export_reductions_add_up
  11.4.4.2(2):
    about: Wind exports on a monthly meter
    dbt_tests: [exports_are_spread_by_technology, export_reductions_add_up]
    tests: [test_estimation_scenarios.py::test_wind_exports_follow_the_clock_on_the_autumn_day]
  11.4.4.2(3):
    about: Solar and wind exports on an interval meter
    dbt_tests: [exports_go_to_the_segment_of_their_premise, a_segment_sums_its_sources_less_exports]
  11.4.4.3(1):
    about: Other exports on a monthly meter
    dbt_tests: [exports_are_spread_by_technology, export_reductions_add_up]
  11.4.4.3(2):
    about: Other exports on an interval meter
    dbt_tests: [exports_go_to_the_segment_of_their_premise, a_segment_sums_its_sources_less_exports]
  11.4.5(1):
    about: The load that bears losses
    items: [(a), (b), (c), (d), (e), (f)]
    dbt_tests: [a_segment_sums_its_sources_less_exports]
  11.4.5(2):
    about: Distribution losses
    dbt_tests: [losses_gross_up_positive_load, kept_negative_load_bears_no_losses]
  11.4.5(3):
    about: Transmission losses
    dbt_tests: [losses_gross_up_positive_load, kept_negative_load_bears_no_losses]
  11.4.6(1):
    about: UFE goes to positive load; DC ties
    dbt_tests: [segments_share_by_positive_load]
    tests: [test_market_scenarios.py::test_a_dc_tie_export_is_transmission_load_and_an_import_is_generation]
  11.4.6.1(1):
    about: UFE is generation less load
    dbt_tests: [ufe_is_generation_less_load, generation_is_output_plus_imports_less_wsl, energy_balances]
  11.4.6.2(1):
    about: The four categories' weights
    items: [(a), (b), (c), (d)]
    dbt_tests: [the_category_follows_loss_code_load_type_and_meter, a_changed_weight_holds_for_its_period]
  11.4.6.2(2):
    about: Changing the weights
    dbt_tests: [a_changed_weight_holds_for_its_period]
  11.4.6.3(1):
    about: UFE by category
    dbt_tests: [ufe_is_shared_by_weighted_load, a_negative_lse_adds_nothing_to_its_category, category_ufe_adds_up]
  11.4.6.4(1):
    about: UFE by LSE
    dbt_tests: [lses_share_by_positive_load, an_lse_nets_its_segments, lse_ufe_adds_up]

11.5 Totals and postings:
  11.5.1(1):
    about: Load by LSE, QSE and settlement point
    dbt_tests: [postings_add_up]
    tests: [test_postings.py::test_a_qse_has_the_load_of_the_lses_that_it_represents_that_day]
  11.5.1.1(1)(a):
    about: An LSE's Load Ratio Share
    dbt_tests: [shares_are_of_the_positive_aml, a_participant_divides_by_the_posted_aml, shares_add_up]
  11.5.1.1(1)(b):
    about: An LSE's load, by group
    tests: [test_postings.py::test_the_load_posting_sums_segments_by_profile_type]
  11.5.1.1(1)(c):
    about: With distribution losses
    tests: [test_postings.py::test_the_load_posting_sums_segments_by_profile_type]
  11.5.1.1(1)(d):
    about: With both losses
    tests: [test_postings.py::test_the_load_posting_sums_segments_by_profile_type]
  11.5.1.1(1)(e):
    about: With losses and UFE
    tests: [test_postings.py::test_the_load_posting_sums_segments_by_profile_type]
  11.5.1.1(2):
    about: A participant sees only its own load
    modules: [postings/access.py]
    tests:
      - test_postings.py::test_every_row_of_a_folder_names_its_participant
      - test_postings.py::test_a_qse_sees_an_lse_only_on_the_days_that_it_represents_it
      - invariants/test_privacy.py::test_no_folder_names_a_rival_and_the_markets_names_no_retailer_or_premise
      - invariants/test_privacy.py::test_outside_market_scope_the_markets_folder_does_not_depend_on_the_retailers_data
    not_software: The MIS and the deadline are ERCOT's operations.
  11.5.1.2(1):
    about: Load by TDSP
    dbt_tests: [postings_add_up]
    tests: [test_postings.py::test_the_monthly_tdsp_report_leaves_out_exports]
  11.5.1.2(2):
    about: That load, for each run
    tests: [test_demo_reports.py::test_an_earlier_run_can_be_posted]
    not_software: The MIS and the deadline are ERCOT's operations.
  11.5.1.2(3):
    about: Monthly TDSP load without exports
    tests: [test_postings.py::test_the_monthly_tdsp_report_leaves_out_exports]
  11.5.1.2(1) NPRR1239:
    about: The TDSP postings become public
    items: [(a), (b), (c)]
    modules: [postings/access.py]
    tests: [test_postings.py::test_market_data_turns_public_with_nprr1239_and_names_no_retailer_or_resource]
    rulings: [R32]
  11.5.2(1)(a):
    about: Generation by UFE zone
    dbt_tests: [generation_is_output_plus_imports_less_wsl]
  11.5.2(1)(b):
    about: Generation by resource, owner, QSE and point
    tests: [test_polled_scenarios.py::test_generation_is_aggregated_by_each_label_whether_polled_or_supplied]
  11.5.2.1(1):
    about: Generation posted to owners and QSEs
    items: [(a), (b)]
    modules: [postings/access.py]
    tests:
      - test_polled_scenarios.py::test_generation_is_aggregated_by_each_label_whether_polled_or_supplied
      - test_postings.py::test_every_row_of_a_folder_names_its_participant
  11.5.2.1(2):
    about: A participant sees only its own generation
    modules: [postings/access.py]
    tests: [test_postings.py::test_every_row_of_a_folder_names_its_participant]
    not_software: The MIS and the deadline are ERCOT's operations.
  11.5.2.2(1):
    about: The market's generation, AML and WSL
    items: [(a), (b), (c)]
    tests: [test_postings.py::test_the_market_has_its_generation_aml_and_wsl]
  11.5.2.2(1) NPRR1239:
    about: Those totals become public
    items: [(a), (b), (c)]
    modules: [postings/access.py]
    tests: [test_postings.py::test_market_data_turns_public_with_nprr1239_and_names_no_retailer_or_resource]
    rulings: [R32]
  11.5.2.2(2):
    about: Those totals, for each run
    tests: [test_postings.py::test_the_market_has_its_generation_aml_and_wsl]
    not_software: The MIS and the deadline are ERCOT's operations.

11.6 UFE analysis:
  11.6.1(1):
    about: A yearly UFE report
    dbt_tests: [a_year_shows_net_positive_negative_and_absolute_ufe]
    tests: [test_postings.py::test_annual_ufe_is_priced_and_shared_among_the_categories]
  11.6.1(1)(a):
    about: Interim reports
    dbt_tests: [a_year_shows_net_positive_negative_and_absolute_ufe]
    tests: [test_postings.py::test_annual_ufe_is_priced_and_shared_among_the_categories]
  11.6.1(1)(b):
    about: A task force, and adopting new zones
    items: [(i), (ii), (iii), (iv), (v)]
    not_software: A committee's decision. 13.4.2 covers an analysis zone once there is one.
  11.6.1(1)(c):
    about: Looking for UFE's causes
    dbt_tests: [ufe_is_banded_by_each_factor, ufe_is_summed_by_the_hour_of_the_clock]
    not_software: Mending them is the committee's work.
  11.6.1(2):
    about: One UFE zone today; more are allowed here
    tests: [test_market_scenarios.py::test_zones_balance_apart_and_shares_span_them]
  11.6.2(1)(a):
    about: UFE in MWh
    dbt_tests: [a_year_shows_net_positive_negative_and_absolute_ufe]
    tests: [test_postings.py::test_annual_ufe_is_priced_and_shared_among_the_categories]
  11.6.2(1)(b):
    about: Its cost
    dbt_tests:
      - a_year_shows_net_positive_negative_and_absolute_ufe
      - the_price_is_weighted_by_load_and_needs_every_loaded_zone
    tests: [test_postings.py::test_annual_ufe_is_priced_and_shared_among_the_categories]
  11.6.2(1)(c):
    about: Its percent of load
    dbt_tests: [a_year_shows_net_positive_negative_and_absolute_ufe]
    tests: [test_postings.py::test_annual_ufe_is_priced_and_shared_among_the_categories]
  11.6.2(1)(d):
    about: Each category's percent of the cost
    dbt_tests: [a_year_shows_net_positive_negative_and_absolute_ufe]
    tests: [test_postings.py::test_annual_ufe_is_priced_and_shared_among_the_categories]
  11.6.2(1)(e):
    about: What may drive it
    dbt_tests: [ufe_is_banded_by_each_factor, ufe_is_summed_by_the_hour_of_the_clock]

13 Losses:
  '13.1':
    about: What Section 13 is about
    not_software: An introduction, with no rule.
  13.1.1(1):
    about: QSEs bear their load's losses
    dbt_tests: [losses_gross_up_positive_load, postings_add_up]
    not_software: Scheduling the energy is the QSE's business.
  13.1.1(2):
    about: Forecast and actual TLFs are posted
    modules: [postings/loss_factors.py]
    tests: [test_loss_factors.py::test_tomorrow_s_factors_come_from_the_forecast]
  13.1.1(3):
    about: Forecast DLFs are posted
    modules: [postings/loss_factors.py]
    tests: [test_loss_factors.py::test_tomorrow_s_factors_come_from_the_forecast]
  13.1.1(3) PRR565:
    about: Actual DLFs are posted too
    dbt_tests: [the_dlf_follows_the_three_coefficients]
  13.1.1(4):
    about: Checks on DLFs
    dbt_tests: [loss_monitoring_reports_what_is_beyond_its_limits]
    not_software: The audit itself is ERCOT's review of a TDSP.
  13.1.1(5):
    about: A compensated NOIE point counts as transmission
    tests: [test_market_scenarios.py::test_oddities_are_reported_and_still_settled]
  13.1.2:
    about: Settlement takes forecast DLFs and actual TLFs
    dbt_tests: [dlf_basis_moves_the_dlf_alone]
    tests: [test_market_scenarios.py::test_a_posted_forecast_dlf_is_used_without_any_system_load]
  13.1.2 PRR565:
    about: Settlement takes actual DLFs
    dbt_tests: [the_dlf_follows_the_three_coefficients, settlement_takes_the_actual_dlf]
  13.2.1(1):
    about: The forecast TLF
    dbt_tests: [the_tlf_extrapolates_unless_it_is_posted]
  13.2.1(2):
    about: Posting it a day ahead
    modules: [postings/loss_factors.py]
    tests: [test_loss_factors.py::test_tomorrow_s_factors_come_from_the_forecast]
    not_software: The deadline is met by when the operator runs the command.
  13.2.2(1):
    about: The deemed actual TLF
    dbt_tests: [the_tlf_extrapolates_unless_it_is_posted]
  13.2.2(2):
    about: Posting it for settlement
    dbt_tests: [the_tlf_extrapolates_unless_it_is_posted]
    not_software: The deadline is met by when the operator runs the command.
  13.2.2(3):
    about: It rests on the month's base cases
    dbt_tests: [the_tlf_extrapolates_unless_it_is_posted]
  13.2.3:
    about: The TLF's line
    dbt_tests: [the_line_passes_through_both_base_cases, the_tlf_extrapolates_unless_it_is_posted]
  13.2.4(1):
    about: Base cases come from load flow studies
    dbt_tests: [losses_are_divided_by_load_net_of_self_serve]
    not_software: The studies are transmission planning; their results are an input.
  13.2.4(2):
    about: A base case's loss factor
    dbt_tests: [losses_are_divided_by_load_net_of_self_serve]
  13.2.4(3):
    about: Posting the base cases
    dbt_tests: [base_cases_of_every_period_are_listed]
    not_software: The deadline is met by when the operator runs the command.
  13.2.5:
    about: Watching transmission losses
    dbt_tests: [loss_monitoring_reports_what_is_beyond_its_limits, transmission_losses_are_summed_and_priced]
    not_software: Investigating and planning new lines are engineers' work.
  13.3(1):
    about: Yearly DLFs; the last approved ones stand
    dbt_tests: [the_last_approved_coefficients_stand_while_new_ones_are_under_review]
    not_software: Approving a method is ERCOT's review.
  13.3(2):
    about: At most five loss codes a TDSP
    dbt_tests: [loss_monitoring_reports_what_is_beyond_its_limits]
  13.3(3):
    about: Codes A to E, and T
    dbt_tests: [dlf_basis_moves_the_dlf_alone]
  13.3(4):
    about: Posting DLFs and their constants
    tests: [test_loss_factors.py::test_tomorrow_s_factors_come_from_the_forecast]
    not_software: The account of the method is the TDSP's own document.
  13.3(5):
    about: The three coefficients
    items: [(a), (b)]
    dbt_tests: [the_dlf_follows_the_three_coefficients]
    not_software: Item (b) is the TDSP's own document.
  13.3.1(1):
    about: The DLF's equation, and AAL
    dbt_tests: [the_dlf_follows_the_three_coefficients, the_year_of_the_average_load_begins_in_september]
  13.3.1(2):
    about: Settlement uses those DLFs
    dbt_tests: [dlf_basis_moves_the_dlf_alone]
  13.3.1(2) PRR565:
    about: Settlement uses the actual ones
    dbt_tests: [settlement_takes_the_actual_dlf]
  13.3.2:
    about: Watching distribution losses
    dbt_tests: [loss_monitoring_reports_what_is_beyond_its_limits]
    not_software: The audit itself is ERCOT's review of a TDSP.
  13.4.1(1):
    about: Losses behind a NOIE's tie lines come off
    dbt_tests: [polled_energy_is_conserved]
    tests: [test_polled_scenarios.py::test_a_noie_bears_the_ercot_wide_tlf_in_place_of_its_own]
  13.4.1(2):
    about: The NOIE's own TLF
    tests:
      - test_polled_scenarios.py::test_a_noie_bears_the_ercot_wide_tlf_in_place_of_its_own
      - test_polled_histories.py::test_a_noies_tlf_is_never_below_0
  13.4.1(3):
    about: Its base cases
    tests: [test_polled_scenarios.py::test_a_noie_bears_the_ercot_wide_tlf_in_place_of_its_own]
  13.4.2(1):
    about: An analysis zone's generation is restated
    tests: [test_polled_scenarios.py::test_an_analysis_zone_is_restated_at_the_ercot_wide_tlf_and_stops_nothing]
  13.4.2(2):
    about: The zone's own TLF
    tests: [test_polled_scenarios.py::test_an_analysis_zone_is_restated_at_the_ercot_wide_tlf_and_stops_nothing]
  13.4.2(3):
    about: Its base cases
    tests: [test_polled_scenarios.py::test_an_analysis_zone_is_restated_at_the_ercot_wide_tlf_and_stops_nothing]

NPRR271 Weather responsiveness:
  NPRR271 11.4.3:
    about: Advanced meters are estimated by weather
    dbt_tests: [the_profile_type_decides_the_method]
  NPRR271(1):
    about: Who is tested
    dbt_tests: [a_premise_is_classed_or_keeps_its_class]
    tests: [test_demo_reports.py::test_the_weather_test_finds_the_two_premises_in_the_wrong_class]
  NPRR271(2):
    about: Summer business days' kWh and temperature
    items: [(a), (b)]
    dbt_tests:
      - r_square_comes_from_the_days_that_each_test_saw
      - summer_loads_come_from_the_right_tdsp_or_a_polled_meter
      - the_test_needs_active_business_days_and_their_midrange
    tests: [test_demo_reports.py::test_r_square_is_that_of_the_business_days_load_and_midrange]
  NPRR271(3):
    about: The R-square threshold
    dbt_tests: [a_premise_is_classed_or_keeps_its_class, r_square_comes_from_the_days_that_each_test_saw]
    tests: [test_demo_reports.py::test_r_square_is_that_of_the_business_days_load_and_midrange]
  NPRR271(4):
    about: The test is in November
    dbt_tests: [a_summer_is_tested_in_november_and_monthly_until_may]
  NPRR271(5):
    about: The list of class changes
    dbt_tests: [a_change_is_overdue_after_60_days, a_change_that_was_undone_is_asked_for_again]
    tests: [test_demo_reports.py::test_the_weather_test_finds_the_two_premises_in_the_wrong_class]
  NPRR271(6):
    about: Inactive premises keep their class
    dbt_tests: [a_premise_is_classed_or_keeps_its_class]
  NPRR271(7):
    about: So do those with too little data
    dbt_tests: [a_premise_is_classed_or_keeps_its_class]
  NPRR271(8):
    about: Monthly tests until May
    dbt_tests: [a_summer_is_tested_in_november_and_monthly_until_may, a_premise_is_classed_or_keeps_its_class]
  NPRR271(9):
    about: 60 days to make a change
    dbt_tests: [a_change_is_overdue_after_60_days]
    not_software: The TDSP makes it, by sending a new service period.
  NPRR271(10):
    about: Overdue changes
    dbt_tests: [a_change_is_overdue_after_60_days]
  NPRR271(11):
    about: The class of a new meter
    dbt_tests: [a_new_idr_meter_is_nws_and_an_advanced_meter_is_ws]
    tests: [test_demo_reports.py::test_the_two_new_meters_have_the_wrong_class]

Other sections:
  9.17.1:
    about: The four coincident peaks
    tests: [test_postings.py::test_the_coincident_peak_leaves_out_exports]
