version: 2

models:
  - name: fct_storage_load_intervals
    description: The load of each storage or CLR point, sorted by how it is settled.
    config:
      meta:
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
    data_tests:
      - unique_key:
          name: fct_storage_load_intervals_key
          arguments:
            columns: [operating_day, interval_number, point_id]
    columns:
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
        description: >
          `wsl`, `non_wsl`, `grid_or_colocated` under NPRR1188, or `netted` where no boxed text applies.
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
        description: The charging load that is wholesale storage load.
      - name: non_wsl_charging_mwh
        data_type: decimal(18,9)
        description: Non-WSL ESR Charging Load, or Non-WSL Settlement Only Charging Load.
      - name: uncovered_mwh
        data_type: decimal(18,9)
        description: The charging load beyond the accumulator's balance, which is ordinary load.
      - name: accumulator_balance_mwh
        data_type: decimal(18,9)
        description: The site's balance after the interval. Null without an accumulator.
      - name: grid_supplied_mwh
        data_type: decimal(18,9)
        description: Under NPRR1188, the load that the grid supplied, before losses and UFE.
      - name: colocated_mwh
        data_type: decimal(18,9)
        description: Under NPRR1188, the load that co-located generation supplied.
      - name: grid_supplied_aml_mwh
        data_type: decimal(18,9)
        description: >
          The grid-supplied load after losses and UFE. Null where NPRR1188 does not apply or there is no AML.
      - name: nodal_load_mwh
        data_type: decimal(18,9)
        description: That, plus the co-located load. It is the load for energy imbalance at the resource node.
