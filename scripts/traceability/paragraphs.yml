# Every paragraph that docs/traceability.md lists. Its models are those that cite its number in `meta.protocol`.
#   about         a few words of our own
#   items         its sub-paragraphs that have no entry of their own; a model may cite them
#   modules       Python that implements it, under scripts/ercot_das
#   tests         pytest files or functions, under tests/python; dbt's tests are found from the models
#   rulings       those that a module follows
#   not_software  why it, or the rest of it, is not software
#   not_built     software that it calls for and the project lacks

11.1 ERCOT-polled meters:
  11.1.1(1):
    about: The steps from polled readings to settlement inputs
    tests: [test_polled_scenarios.py::test_each_interval_takes_the_best_source_and_names_it]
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
    tests: [test_polled_scenarios.py::test_a_reported_value_is_kept_a_rejected_one_is_not_and_a_correction_wins]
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
    tests: [test_polled_scenarios.py::test_each_interval_takes_the_best_source_and_names_it]
  11.1.5(1):
    about: Compensation for losses up to the POI
    tests: [test_polled_scenarios.py::test_one_percent_of_compensation_and_its_second_change_in_a_year]
  11.1.5(2):
    about: Compensation in the meter or after it
    tests: [test_polled_scenarios.py::test_one_percent_of_compensation_and_its_second_change_in_a_year]
  11.1.5(3):
    about: One percentage, changed at most yearly
    tests: [test_polled_scenarios.py::test_one_percent_of_compensation_and_its_second_change_in_a_year]
  11.1.6(1):
    about: Netting a site's meters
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
    tests:
      - test_polled_scenarios.py::test_an_accumulator_covers_charging_up_to_its_balance
      - test_polled_scenarios.py::test_charging_beyond_the_balance_is_ordinary_load
  11.1.6(7) NPRR995:
    about: Settlement-only storage without WSL treatment
    tests: [test_polled_scenarios.py::test_an_accumulator_covers_charging_up_to_its_balance]
  11.1.6(7)(a) NPRR995:
    about: With no other load
    items: [(i), (ii)]
    tests: [test_polled_scenarios.py::test_settlement_only_storage_with_no_other_load_needs_no_accumulator]
  11.1.6(7)(b) NPRR995:
    about: With other load, by an accumulator
    items: [(i), (ii), (iii)]
    tests: [test_polled_scenarios.py::test_an_accumulator_covers_charging_up_to_its_balance]
  11.1.6(6)(a):
    about: Load excluded from netting is metered
    tests: [test_polled_scenarios.py::test_excluded_loads_are_added_back_and_fill_their_own_esi_ids]
  11.1.6(6)(b):
    about: It is added back at the POI
    tests: [test_polled_scenarios.py::test_excluded_loads_are_added_back_and_fill_their_own_esi_ids]
  11.1.6(6)(c):
    about: It has its own ESI IDs
    tests: [test_polled_scenarios.py::test_excluded_loads_are_added_back_and_fill_their_own_esi_ids]
  11.1.7(1):
    about: Splitting among owners
    tests:
      - test_polled_scenarios.py::test_generation_is_split_by_signals_then_the_last_valid_ratio_then_ownership
      - test_polled_scenarios.py::test_net_load_is_split_by_ownership
  11.1.8(1):
    about: A NOIE's own transmission losses
    tests: [test_polled_scenarios.py::test_a_noie_bears_the_ercot_wide_tlf_in_place_of_its_own]
  11.1.9(1): {about: A radial delivery point is an ESI ID}
  11.1.10(1)(a):
    about: Polled load is settled
    tests: [test_polled_scenarios.py::test_a_polled_esi_id_has_its_day_at_each_stage]
  11.1.10(1)(b):
    about: Daily kWh for the TDSP and the LSE
    tests: [test_demo.py::test_the_demo_has_polled_sites_of_each_kind_and_an_edit_that_changes_one_day]
    not_built: Daily kWh is a table, not an 867_03 transaction, and a party cannot opt out.
  11.1.10(1)(c): {about: Polled premises switch like any other}
  11.1.10(1)(d):
    about: ERCOT reads these meters
    not_software: It gives ERCOT a role in the market, and computes nothing.
  11.1.10(1)(e):
    about: An extract of polled ESI IDs
    modules: [postings/access.py]
    tests: [test_polled_scenarios.py::test_the_extracts_give_each_channel_with_its_parties_and_scada]
  11.1.10(2):
    about: That extract's rows and channels
    items: [(a), (b)]
    modules: [postings/access.py]
    tests:
      - test_polled_scenarios.py::test_the_extracts_give_each_channel_with_its_parties_and_scada
      - test_postings.py::test_every_row_of_a_folder_names_its_participant
  11.1.11(1)(a):
    about: ERCOT reads resources' meters
    not_software: It gives ERCOT a role in the market, and computes nothing.
  11.1.11(1)(b):
    about: Resources' channels
    tests: [test_polled_scenarios.py::test_generation_is_aggregated_by_each_label_whether_polled_or_supplied]
  11.1.11(1)(c):
    about: An extract of resources, with SCADA
    modules: [postings/access.py]
    tests: [test_polled_scenarios.py::test_the_extracts_give_each_channel_with_its_parties_and_scada]
  11.1.11(2)(a):
    about: Each participant's resources
    modules: [postings/access.py]
    tests:
      - test_polled_scenarios.py::test_the_extracts_give_each_channel_with_its_parties_and_scada
      - test_postings.py::test_every_row_of_a_folder_names_its_participant
  11.1.11(2)(b):
    about: Each of their channels
    tests: [test_polled_scenarios.py::test_the_extracts_give_each_channel_with_its_parties_and_scada]
  11.1.11(2)(c):
    about: When the TDSP gets the data
    not_software: The deadline is met by when the operator runs the command.
  11.1.11(2)(d):
    about: The TDSP's access to it
    modules: [postings/access.py]
    tests: [test_polled_scenarios.py::test_the_extracts_give_each_channel_with_its_parties_and_scada]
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
    tests: [test_postings.py::test_each_file_and_esi_id_gets_its_outcome]
  11.2.2(3)(b):
    about: Only the premise's TDSP may send
    tests: [test_postings.py::test_each_file_and_esi_id_gets_its_outcome]
  11.2.2(3)(c):
    about: Premises with no data for 38 days
    tests: [test_demo_reports.py::test_only_premises_that_never_sent_an_interval_are_missing_consumption]
  11.2.2(3)(d):
    about: Registration is kept current, in versions
    modules: [loading/store.py]
    tests: [test_trusted_runs.py::test_the_same_as_of_time_gives_the_same_figures_later_and_elsewhere]
  11.3.1(1):
    about: Daily extracts of history and usage
    modules: [postings/extracts.py]
    tests: [test_daily_extracts.py]
    not_built: Extracts go to LSEs and TDSPs. There is none for a meter reading entity that is not the TDSP.
  11.3.2(1):
    about: Evidence for a variance
    tests: [test_shadow_settlement.py::test_a_premise_leads_to_its_line_of_its_file]
    not_software: Filing and deciding one is a process of the Retail Market Guide.
  11.3.3(1):
    about: Dispute resolution
    not_software: A legal procedure. Its outcome is loaded and settled as a resettlement run.

11.4 Load aggregation:
  11.4(1): {about: From meter data to each party's load}
  11.4.1(1): {about: Missing data is estimated}
  11.4.2(1):
    about: Grouping premises that lack a read
    items: [(a), (b), (c), (d), (e), (f), (g), (h), (i)]
  11.4.2(2):
    about: The parts of a profile ID
    items: [(a), (b), (c), (d), (e)]
  11.4.2(3): {about: An earlier read scales the profile}
  11.4.2(4):
    about: With no recent read, the plain profile
  11.4.3(1): {about: Missing intervals come from a proxy day}
  11.4.3(2): {about: Which profile types go by weekday}
  11.4.3(3): {about: Which go by weather}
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
    tests: [test_estimation_scenarios.py::test_a_premise_falls_through_the_ranks_to_its_weekday]
  11.4.3.2(1)(a):
    about: The latest day of the same weekday
    tests: [test_estimation_scenarios.py::test_labor_day_stands_in_for_a_sunday]
  11.4.3.2(1)(b):
    about: Failing that, a profile
    tests: [test_estimation_scenarios.py::test_only_a_lately_converted_meter_is_scaled_by_its_read]
  11.4.3.3(1):
    about: The proxy day report
    tests: [test_postings.py::test_the_proxy_day_report_counts_the_esi_ids_that_took_each_day]
  11.4.4(1): {about: Actual data is used where there is some}
  11.4.4.1(1):
    about: Grouping premises that have a read
    items: [(a), (b), (c), (d), (e), (f), (g), (h), (i)]
  11.4.4.1(2): {about: The read scales the profile}
  11.4.4.2(1): {about: Solar exports on a monthly meter}
  11.4.4.2(2):
    about: Wind exports on a monthly meter
    tests: [test_estimation_scenarios.py::test_wind_exports_follow_the_clock_on_the_autumn_day]
  11.4.4.2(3): {about: Solar and wind exports on an interval meter}
  11.4.4.3(1): {about: Other exports on a monthly meter}
  11.4.4.3(2): {about: Other exports on an interval meter}
  11.4.5(1):
    about: The load that bears losses
    items: [(a), (b), (c), (d), (e), (f)]
  11.4.5(2): {about: Distribution losses}
  11.4.5(3): {about: Transmission losses}
  11.4.6(1):
    about: UFE goes to positive load; DC ties
    tests: [test_market_scenarios.py::test_a_dc_tie_export_is_transmission_load_and_an_import_is_generation]
  11.4.6.1(1): {about: UFE is generation less load}
  11.4.6.2(1):
    about: The four categories' weights
    items: [(a), (b), (c), (d)]
  11.4.6.2(2): {about: Changing the weights}
  11.4.6.3(1): {about: UFE by category}
  11.4.6.4(1): {about: UFE by LSE}

11.5 Totals and postings:
  11.5.1(1):
    about: Load by LSE, QSE and settlement point
  11.5.1.1(1)(a): {about: An LSE's Load Ratio Share}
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
    not_software: The MIS and the deadline are ERCOT's operations.
  11.5.1.2(1): {about: Load by TDSP}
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
    tests: [test_polled_scenarios.py::test_generation_is_aggregated_by_each_label_whether_polled_or_supplied]
  11.5.2(1)(b):
    about: Generation by resource, owner, QSE and point
    tests: [test_polled_scenarios.py::test_generation_is_aggregated_by_each_label_whether_polled_or_supplied]
  11.5.2.1(1):
    about: Generation posted to owners and QSEs
    items: [(a), (b)]
    modules: [postings/access.py]
    tests: [test_polled_scenarios.py::test_generation_is_aggregated_by_each_label_whether_polled_or_supplied]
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
    tests: [test_postings.py::test_annual_ufe_is_priced_and_shared_among_the_categories]
  11.6.1(1)(a):
    about: Interim reports
    tests: [test_postings.py::test_annual_ufe_is_priced_and_shared_among_the_categories]
  11.6.1(1)(b):
    about: A task force, and adopting new zones
    items: [(i), (ii), (iii), (iv), (v)]
    not_software: A committee's decision. 13.4.2 covers an analysis zone once there is one.
  11.6.1(1)(c):
    about: Looking for UFE's causes
    tests: [test_demo_reports.py::test_every_report_has_rows_but_that_of_the_summer_peaks]
    not_software: Mending them is the committee's work.
  11.6.1(2):
    about: One UFE zone today; more are allowed here
    tests: [test_market_scenarios.py::test_zones_balance_apart_and_shares_span_them]
  11.6.2(1)(a):
    about: UFE in MWh
    tests: [test_postings.py::test_annual_ufe_is_priced_and_shared_among_the_categories]
  11.6.2(1)(b):
    about: Its cost
    tests: [test_postings.py::test_annual_ufe_is_priced_and_shared_among_the_categories]
  11.6.2(1)(c):
    about: Its percent of load
    tests: [test_postings.py::test_annual_ufe_is_priced_and_shared_among_the_categories]
  11.6.2(1)(d):
    about: Each category's percent of the cost
    tests: [test_postings.py::test_annual_ufe_is_priced_and_shared_among_the_categories]
  11.6.2(1)(e):
    about: What may drive it
    tests: [test_demo_reports.py::test_every_report_has_rows_but_that_of_the_summer_peaks]

13 Losses:
  '13.1':
    about: What Section 13 is about
    not_software: An introduction, with no rule.
  13.1.1(1):
    about: QSEs bear their load's losses
    not_software: Scheduling the energy is the QSE's business.
  13.1.1(2):
    about: Forecast and actual TLFs are posted
    modules: [postings/loss_factors.py]
    tests: [test_loss_factors.py::test_tomorrow_s_factors_come_from_the_forecast]
  13.1.1(3):
    about: Forecast DLFs are posted
    modules: [postings/loss_factors.py]
    tests: [test_loss_factors.py::test_tomorrow_s_factors_come_from_the_forecast]
  13.1.1(3) PRR565: {about: Actual DLFs are posted too}
  13.1.1(4):
    about: Checks on DLFs
    not_software: The audit itself is ERCOT's review of a TDSP.
  13.1.1(5):
    about: A compensated NOIE point counts as transmission
    tests: [test_market_scenarios.py::test_oddities_are_reported_and_still_settled]
  13.1.2:
    about: Settlement takes forecast DLFs and actual TLFs
    tests: [test_market_scenarios.py::test_a_posted_forecast_dlf_is_used_without_any_system_load]
  13.1.2 PRR565: {about: Settlement takes actual DLFs}
  13.2.1(1): {about: The forecast TLF}
  13.2.1(2):
    about: Posting it a day ahead
    modules: [postings/loss_factors.py]
    tests: [test_loss_factors.py::test_tomorrow_s_factors_come_from_the_forecast]
    not_software: The deadline is met by when the operator runs the command.
  13.2.2(1): {about: The deemed actual TLF}
  13.2.2(2):
    about: Posting it for settlement
    not_software: The deadline is met by when the operator runs the command.
  13.2.2(3): {about: It rests on the month's base cases}
  13.2.3: {about: The TLF's line}
  13.2.4(1):
    about: Base cases come from load flow studies
    not_software: The studies are transmission planning; their results are an input.
  13.2.4(2): {about: A base case's loss factor}
  13.2.4(3):
    about: Posting the base cases
    tests: [test_demo_reports.py::test_every_report_has_rows_but_that_of_the_summer_peaks]
    not_software: The deadline is met by when the operator runs the command.
  13.2.5:
    about: Watching transmission losses
    not_software: Investigating and planning new lines are engineers' work.
  13.3(1):
    about: Yearly DLFs; the last approved ones stand
    not_software: Approving a method is ERCOT's review.
  13.3(2): {about: At most five loss codes a TDSP}
  13.3(3):
    about: Codes A to E, and T
  13.3(4):
    about: Posting DLFs and their constants
    tests: [test_loss_factors.py::test_tomorrow_s_factors_come_from_the_forecast]
    not_software: The account of the method is the TDSP's own document.
  13.3(5):
    about: The three coefficients
    items: [(a), (b)]
    not_software: Item (b) is the TDSP's own document.
  13.3.1(1):
    about: The DLF's equation, and AAL
  13.3.1(2): {about: Settlement uses those DLFs}
  13.3.1(2) PRR565: {about: Settlement uses the actual ones}
  13.3.2:
    about: Watching distribution losses
    not_software: The audit itself is ERCOT's review of a TDSP.
  13.4.1(1):
    about: Losses behind a NOIE's tie lines come off
    tests: [test_polled_scenarios.py::test_a_noie_bears_the_ercot_wide_tlf_in_place_of_its_own]
  13.4.1(2):
    about: The NOIE's own TLF
    tests: [test_polled_scenarios.py::test_a_noie_bears_the_ercot_wide_tlf_in_place_of_its_own]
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
  NPRR271 11.4.3: {about: Advanced meters are estimated by weather}
  NPRR271(1):
    about: Who is tested
    tests: [test_demo_reports.py::test_the_weather_test_finds_the_two_premises_in_the_wrong_class]
  NPRR271(2):
    about: Summer business days' kWh and temperature
    items: [(a), (b)]
    tests: [test_demo_reports.py::test_r_square_is_that_of_the_business_days_load_and_midrange]
  NPRR271(3):
    about: The R-square threshold
    tests: [test_demo_reports.py::test_r_square_is_that_of_the_business_days_load_and_midrange]
  NPRR271(4): {about: The test is in November}
  NPRR271(5):
    about: The list of class changes
    tests: [test_demo_reports.py::test_the_weather_test_finds_the_two_premises_in_the_wrong_class]
  NPRR271(6): {about: Inactive premises keep their class}
  NPRR271(7): {about: So do those with too little data}
  NPRR271(8): {about: Monthly tests until May}
  NPRR271(9):
    about: 60 days to make a change
    not_software: The TDSP makes it, by sending a new service period.
  NPRR271(10): {about: Overdue changes}
  NPRR271(11):
    about: The class of a new meter
    tests: [test_demo_reports.py::test_the_two_new_meters_have_the_wrong_class]

Other sections:
  9.17.1:
    about: The four coincident peaks
    tests: [test_postings.py::test_the_coincident_peak_leaves_out_exports]
