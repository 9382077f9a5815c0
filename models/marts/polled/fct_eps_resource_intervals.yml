version: 2

models:
  - name: fct_eps_resource_intervals
    description: |
      The extract of ERCOT-read resource IDs, by channel, with SCADA.

      {{ doc("page_fct_eps_resource_intervals") }}
    config:
      meta: &meta
        grain: [operating_day, interval_number, resource_id, channel, site_id]
        protocol: ["11.1.11(1)(b)", "11.1.11(1)(c)", "11.1.11(2)(a)", "11.1.11(2)(b)", "11.1.11(2)(d)"]
        rulings: [R30]
        audience: [lse, qse, tdsp, resource_entity]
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
      - name: resource_id
        data_type: string
        description: '{{ doc("resource_id") }}'
      - name: channel
        data_type: string
        description: >
          `generation`, `load`, and for storage or a CLR `wsl` and `colocated_load`.
      - name: site_id
        data_type: string
        description: '{{ doc("site_id") }}'
      - name: resource_entity
        data_type: string
        description: '{{ doc("resource_entity") }}'
      - name: qse
        data_type: string
        description: '{{ doc("qse") }}'
      - name: tdsp
        data_type: string
        description: '{{ doc("tdsp") }}'
      - name: lse
        data_type: string
        description: The LSE of the ESI ID that takes the resource's net load.
      - name: energy_mwh
        data_type: decimal(18,9)
        description: The resource's share of the channel.
      - name: site_scada_mwh
        data_type: decimal(18,9)
        description: The SCADA that was supplied for this channel at the site's POI, before netting and splitting.
      - name: signal_mwh
        data_type: decimal(18,9)
        description: The resource's own integrated signal, where it was supplied.
      - name: split_basis
        data_type: string
        description: '{{ doc("split_basis") }}'
      - name: split_ratio
        data_type: double
        description: '{{ doc("split_ratio") }}'

  - name: draft_fct_eps_resource_intervals
    description: The SQL of `fct_eps_resource_intervals`, and its rows before the audits.
    config:
      meta: *meta
    data_tests:
      - unique_key:
          name: fct_eps_resource_intervals_key
          arguments:
            columns: [operating_day, interval_number, resource_id, channel, site_id]
    columns: *columns
