version: 2

models:
  - name: fct_eps_esi_id_intervals
    description: |
      The extract of ERCOT-read ESI IDs, by channel.

      {{ doc("page_fct_eps_esi_id_intervals") }}
    config:
      meta: &meta
        grain: [operating_day, interval_number, esi_id, channel, site_id]
        protocol: ["11.1.8(1)", "11.1.10(1)(e)", "11.1.10(2)"]
        audience: [lse, tdsp]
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
      - name: esi_id
        data_type: string
        description: '{{ doc("esi_id") }}'
      - name: channel
        data_type: string
        description: '{{ doc("channel") }}'
      - name: site_id
        data_type: string
        description: '{{ doc("site_id") }}'
      - name: lse
        data_type: string
        description: The ESI ID's LSE that day. Null if the ESI ID was not settled.
      - name: qse
        data_type: string
        description: '{{ doc("qse") }}'
      - name: tdsp
        data_type: string
        description: '{{ doc("tdsp") }}'
      - name: energy_mwh
        data_type: decimal(18,9)
        description: The channel's energy, before distribution and transmission losses.

  - name: draft_fct_eps_esi_id_intervals
    description: The SQL of `fct_eps_esi_id_intervals`, and its rows before the audits.
    config:
      meta: *meta
    data_tests:
      - unique_key:
          name: fct_eps_esi_id_intervals_key
          arguments:
            columns: [operating_day, interval_number, esi_id, channel, site_id]
    columns: *columns
