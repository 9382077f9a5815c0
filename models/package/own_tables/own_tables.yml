# `make generated` writes this folder, from the inputs that there are.
version: 2

models:
  - name: own_admin_fee_rates
    description: Your table for the input `admin_fee_rates`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_admin_fee_rates_is_usable, arguments: {input: admin_fee_rates}}]
  - name: own_customers
    description: Your table for the input `customers`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_customers_is_usable, arguments: {input: customers}}]
  - name: own_dc_tie_schedules
    description: Your table for the input `dc_tie_schedules`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_dc_tie_schedules_is_usable, arguments: {input: dc_tie_schedules}}]
  - name: own_dlf_coefficients
    description: Your table for the input `dlf_coefficients`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_dlf_coefficients_is_usable, arguments: {input: dlf_coefficients}}]
  - name: own_dlf_reviews
    description: Your table for the input `dlf_reviews`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_dlf_reviews_is_usable, arguments: {input: dlf_reviews}}]
  - name: own_eps_accumulators
    description: Your table for the input `eps_accumulators`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_eps_accumulators_is_usable, arguments: {input: eps_accumulators}}]
  - name: own_eps_compensation
    description: Your table for the input `eps_compensation`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_eps_compensation_is_usable, arguments: {input: eps_compensation}}]
  - name: own_eps_edits
    description: Your table for the input `eps_edits`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_eps_edits_is_usable, arguments: {input: eps_edits}}]
  - name: own_eps_meters
    description: Your table for the input `eps_meters`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_eps_meters_is_usable, arguments: {input: eps_meters}}]
  - name: own_eps_opt_outs
    description: Your table for the input `eps_opt_outs`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_eps_opt_outs_is_usable, arguments: {input: eps_opt_outs}}]
  - name: own_eps_owners
    description: Your table for the input `eps_owners`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_eps_owners_is_usable, arguments: {input: eps_owners}}]
  - name: own_eps_points
    description: Your table for the input `eps_points`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_eps_points_is_usable, arguments: {input: eps_points}}]
  - name: own_eps_readings
    description: Your table for the input `eps_readings`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_eps_readings_is_usable, arguments: {input: eps_readings}}]
  - name: own_eps_retrievals
    description: Your table for the input `eps_retrievals`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_eps_retrievals_is_usable, arguments: {input: eps_retrievals}}]
  - name: own_eps_scada
    description: Your table for the input `eps_scada`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_eps_scada_is_usable, arguments: {input: eps_scada}}]
  - name: own_eps_sites
    description: Your table for the input `eps_sites`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_eps_sites_is_usable, arguments: {input: eps_sites}}]
  - name: own_eps_split_signals
    description: Your table for the input `eps_split_signals`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_eps_split_signals_is_usable, arguments: {input: eps_split_signals}}]
  - name: own_ercot_aml
    description: Your table for the input `ercot_aml`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_ercot_aml_is_usable, arguments: {input: ercot_aml}}]
  - name: own_ercot_determinants
    description: Your table for the input `ercot_determinants`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_ercot_determinants_is_usable, arguments: {input: ercot_determinants}}]
  - name: own_ercot_proxy_days
    description: Your table for the input `ercot_proxy_days`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_ercot_proxy_days_is_usable, arguments: {input: ercot_proxy_days}}]
  - name: own_ercot_run_types
    description: Your table for the input `ercot_run_types`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_ercot_run_types_is_usable, arguments: {input: ercot_run_types}}]
  - name: own_ercot_segments
    description: Your table for the input `ercot_segments`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_ercot_segments_is_usable, arguments: {input: ercot_segments}}]
  - name: own_ercot_settlement_points
    description: Your table for the input `ercot_settlement_points`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_ercot_settlement_points_is_usable, arguments: {input: ercot_settlement_points}}]
  - name: own_extract_counts
    description: Your table for the input `extract_counts`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_extract_counts_is_usable, arguments: {input: extract_counts}}]
  - name: own_extract_cuts
    description: Your table for the input `extract_cuts`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_extract_cuts_is_usable, arguments: {input: extract_cuts}}]
  - name: own_extract_esi_ids
    description: Your table for the input `extract_esi_ids`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_extract_esi_ids_is_usable, arguments: {input: extract_esi_ids}}]
  - name: own_extract_output_cuts
    description: Your table for the input `extract_output_cuts`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_extract_output_cuts_is_usable, arguments: {input: extract_output_cuts}}]
  - name: own_extract_output_headers
    description: Your table for the input `extract_output_headers`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_extract_output_headers_is_usable, arguments: {input: extract_output_headers}}]
  - name: own_extract_reads
    description: Your table for the input `extract_reads`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_extract_reads_is_usable, arguments: {input: extract_reads}}]
  - name: own_extract_services
    description: Your table for the input `extract_services`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_extract_services_is_usable, arguments: {input: extract_services}}]
  - name: own_extract_settlement_points
    description: Your table for the input `extract_settlement_points`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_extract_settlement_points_is_usable, arguments: {input: extract_settlement_points}}]
  - name: own_extract_stations
    description: Your table for the input `extract_stations`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_extract_stations_is_usable, arguments: {input: extract_stations}}]
  - name: own_generation
    description: Your table for the input `generation`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_generation_is_usable, arguments: {input: generation}}]
  - name: own_holidays
    description: Your table for the input `holidays`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_holidays_is_usable, arguments: {input: holidays}}]
  - name: own_interval_usage
    description: Your table for the input `interval_usage`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_interval_usage_is_usable, arguments: {input: interval_usage}}]
  - name: own_load_flow_cases
    description: Your table for the input `load_flow_cases`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_load_flow_cases_is_usable, arguments: {input: load_flow_cases}}]
  - name: own_load_profiles
    description: Your table for the input `load_profiles`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_load_profiles_is_usable, arguments: {input: load_profiles}}]
  - name: own_lse_qse
    description: Your table for the input `lse_qse`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_lse_qse_is_usable, arguments: {input: lse_qse}}]
  - name: own_market_totals
    description: Your table for the input `market_totals`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_market_totals_is_usable, arguments: {input: market_totals}}]
  - name: own_meter_reads
    description: Your table for the input `meter_reads`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_meter_reads_is_usable, arguments: {input: meter_reads}}]
  - name: own_participant_names
    description: Your table for the input `participant_names`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_participant_names_is_usable, arguments: {input: participant_names}}]
  - name: own_posted_dlf
    description: Your table for the input `posted_dlf`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_posted_dlf_is_usable, arguments: {input: posted_dlf}}]
  - name: own_posted_tlf
    description: Your table for the input `posted_tlf`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_posted_tlf_is_usable, arguments: {input: posted_tlf}}]
  - name: own_price_corrections
    description: Your table for the input `price_corrections`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_price_corrections_is_usable, arguments: {input: price_corrections}}]
  - name: own_price_pieces
    description: Your table for the input `price_pieces`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_price_pieces_is_usable, arguments: {input: price_pieces}}]
  - name: own_prices
    description: Your table for the input `prices`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_prices_is_usable, arguments: {input: prices}}]
  - name: own_protocol_revisions
    description: Your table for the input `protocol_revisions`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_protocol_revisions_is_usable, arguments: {input: protocol_revisions}}]
  - name: own_service_history
    description: Your table for the input `service_history`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_service_history_is_usable, arguments: {input: service_history}}]
  - name: own_statement_dates
    description: Your table for the input `statement_dates`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_statement_dates_is_usable, arguments: {input: statement_dates}}]
  - name: own_system_load
    description: Your table for the input `system_load`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_system_load_is_usable, arguments: {input: system_load}}]
  - name: own_tdsp_duns
    description: Your table for the input `tdsp_duns`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_tdsp_duns_is_usable, arguments: {input: tdsp_duns}}]
  - name: own_temperatures
    description: Your table for the input `temperatures`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_temperatures_is_usable, arguments: {input: temperatures}}]
  - name: own_tlf_base_cases
    description: Your table for the input `tlf_base_cases`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_tlf_base_cases_is_usable, arguments: {input: tlf_base_cases}}]
  - name: own_ufe_weights
    description: Your table for the input `ufe_weights`, tidied and typed, with each row's `fault`.
    data_tests: [rows_are_usable: {name: own_ufe_weights_is_usable, arguments: {input: ufe_weights}}]
