version: 2

models:
  - name: fct_storage_load_intervals
    description: |
      The load of each storage or CLR point, sorted by how it is settled.

      {{ doc("page_fct_storage_load_intervals") }}
    config:
      meta: &meta
        grain: [operating_day, interval_number, point_id]
        protocol:
          - "11.1.6(3)"
          - "11.1.6(4)"
          - "11.1.6(5)"
          - "11.1.12(1)(b)"
          - "11.1.6(4) NPRR1188"
          - "11.1.6(6) NPRR995"
          - "11.1.6(7) NPRR995"
        rulings: [R31, R32]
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
      - name: point_id
        data_type: string
        description: '{{ doc("point_id") }}'
      - name: point_type
        data_type: string
        description: '{{ doc("point_type") }}'
      - name: treatment
        data_type: string
        description: '{{ doc("treatment") }}'
      - name: resource_id
        data_type: string
        description: The resource that the point belongs to. Null if the site's owners share it.
      - name: esi_id
        data_type: string
        description: The ESI ID for grid-supplied load, and for charging that lost WSL treatment to an accumulator.
      - name: total_load_mwh
        data_type: decimal(18,9)
        description: The point's load channel.
      - name: auxiliary_mwh
        data_type: decimal(18,9)
        description: The auxiliary load within it, telemetered or by default.
      - name: charging_mwh
        data_type: decimal(18,9)
        description: The rest of it. For a CLR, its whole load.
      - name: wsl_mwh
        data_type: decimal(18,9)
        description: '{{ doc("eps_wsl_mwh") }}'
      - name: non_wsl_charging_mwh
        data_type: decimal(18,9)
        description: '{{ doc("non_wsl_charging_mwh") }}'
      - name: uncovered_mwh
        data_type: decimal(18,9)
        description: '{{ doc("uncovered_mwh") }}'
      - name: accumulator_balance_mwh
        data_type: decimal(18,9)
        description: '{{ doc("accumulator_balance_mwh") }}'
      - name: grid_supplied_mwh
        data_type: decimal(18,9)
        description: '{{ doc("grid_supplied_mwh") }}'
      - name: colocated_mwh
        data_type: decimal(18,9)
        description: '{{ doc("eps_colocated_mwh") }}'
      - name: grid_supplied_aml_mwh
        data_type: decimal(18,9)
        description: '{{ doc("grid_supplied_aml_mwh") }}'
      - name: nodal_load_mwh
        data_type: decimal(18,9)
        description: '{{ doc("nodal_load_mwh") }}'
      - name: accumulator_poi_lead_mwh
        data_type: decimal(18,9)
        description: '{{ doc("accumulator_poi_lead_mwh") }}'

  - name: draft_fct_storage_load_intervals
    description: The SQL of `fct_storage_load_intervals`, and its rows before the audits.
    config:
      meta: *meta
    data_tests:
      - unique_key:
          name: fct_storage_load_intervals_key
          arguments:
            columns: [operating_day, interval_number, point_id]
    columns: *columns
