name: retailer
profile: retailer

flags:
  send_anonymous_usage_stats: false
  # The package looks among its own models first, and then among ours.
  require_ref_searches_node_package_before_root: true

vars:
  ercot_das:
    scope: participant
    input_tables:
      # Our models, which reshape a raw table.
      service_history: "{{ ref('premises') }}"
      interval_usage: "{{ ref('usage') }}"
      meter_reads: "{{ ref('billing_periods') }}"
      temperatures: "{{ ref('hourly_weather') }}"
      posted_tlf: "{{ ref('transmission_losses') }}"
      posted_dlf: "{{ ref('distribution_losses') }}"
      admin_fee_rates: "{{ ref('fee_rates') }}"
      # Raw tables that serve as they are. One with intervals may have a row for each.
      load_profiles: "{{ source('raw', 'profiles') }}"
      prices: "{{ source('raw', 'prices') }}"
      market_totals: "{{ source('raw', 'ercot_totals') }}"
      ercot_aml: "{{ source('raw', 'ercot_aml') }}"
      customers: "{{ source('raw', 'contracts') }}"
      # A plain name will do for a table that dbt does not build.
      lse_qse: raw.representation

models:
  ercot_das:
    +schema: ercot

unit_tests:
  ercot_das:
    +enabled: false
