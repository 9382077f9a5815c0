version: 2

models:
  - name: fct_site_intervals
    description: |
      The netting of each resource site, and of each NOIE's tie lines.

      {{ doc("page_fct_site_intervals") }}
    config:
      meta: &meta
        grain: [operating_day, interval_number, site_id]
        protocol: ["11.1.6(1)", "11.1.6(2)", "11.1.8(1)", "13.4.1(1)"]
        rulings: [R30, R33]
    data_tests: [unique_grain]
    columns: &columns
      - name: run_id
        data_type: string
        description: '{{ doc("run_id") }}'
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
      - name: interval_number
        data_type: int
        description: '{{ doc("interval_number") }}'
      - name: interval_start_utc
        data_type: timestamp
        description: '{{ doc("interval_start_utc") }}'
      - name: site_id
        data_type: string
        description: '{{ doc("site_id") }}'
      - name: site_type
        data_type: string
        description: '{{ doc("site_type") }}'
      - name: tdsp
        data_type: string
        description: '{{ doc("tdsp") }}'
      - name: ufe_zone
        data_type: string
        description: '{{ doc("ufe_zone") }}'
      - name: poi_generation_mwh
        data_type: decimal(18,9)
        description: '{{ doc("poi_generation_mwh") }}'
      - name: poi_load_mwh
        data_type: decimal(18,9)
        description: '{{ doc("poi_load_mwh") }}'
      - name: wsl_charging_mwh
        data_type: decimal(18,9)
        description: '{{ doc("wsl_charging_mwh") }}'
      - name: grid_or_colocated_mwh
        data_type: decimal(18,9)
        description: '{{ doc("grid_or_colocated_mwh") }}'
      - name: excluded_mwh
        data_type: decimal(18,9)
        description: '{{ doc("excluded_mwh") }}'
      - name: net_generation_mwh
        data_type: decimal(18,9)
        description: '{{ doc("eps_net_generation_mwh") }}'
      - name: net_load_mwh
        data_type: decimal(18,9)
        description: '{{ doc("net_load_mwh") }}'
      - name: noie_metered_load_mwh
        data_type: decimal(18,9)
        description: A NOIE's net tie-line load, plus what the sites behind its meters supplied.
      - name: noie_tlf
        data_type: double
        description: The loss factor of the NOIE's own transmission at that load.
      - name: noie_losses_mwh
        data_type: decimal(18,9)
        description: The NOIE's own losses, which are taken off its metered load.

  - name: draft_fct_site_intervals
    description: The SQL of `fct_site_intervals`, and its rows before the audits.
    config:
      meta: *meta
    data_tests:
      - unique_key:
          name: fct_site_intervals_key
          arguments:
            columns: [operating_day, interval_number, site_id]
    columns: *columns
