version: 2

models:
  - name: fct_analysis_zone_intervals
    description: |
      Each UFE analysis zone's generation at the ERCOT-wide TLF. It never affects settlement.

      {{ doc("page_fct_analysis_zone_intervals") }}
    config:
      meta: &meta
        grain: [operating_day, interval_number, site_id]
        protocol: ["13.4.2(1)"]
        rulings: [R33]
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
      - name: area
        data_type: string
        description: '{{ doc("area") }}'
      - name: net_generation_mwh
        data_type: decimal(18,9)
        description: What flowed in through the zone's meters and from the sites behind them.
      - name: metered_load_mwh
        data_type: decimal(18,9)
        description: '{{ doc("metered_load_mwh") }}'
      - name: own_tlf
        data_type: double
        description: '{{ doc("own_tlf") }}'
      - name: tlf
        data_type: double
        description: '{{ doc("tlf") }}'
      - name: adjusted_generation_mwh
        data_type: decimal(18,9)
        description: Net generation less the zone's own losses, plus losses at the ERCOT-wide TLF.

  - name: draft_fct_analysis_zone_intervals
    description: The SQL of `fct_analysis_zone_intervals`, and its rows before the audits.
    config:
      meta: *meta
    data_tests:
      - unique_key:
          name: fct_analysis_zone_intervals_key
          arguments:
            columns: [operating_day, interval_number, site_id]
    columns: *columns
