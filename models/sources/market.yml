version: 2

sources:
  - name: inputs
    schema: "{{ target.schema ~ '_' if target.schema != 'main' }}ercot_das_inputs"
    config: {loaded_at_query: "{{ ercot_das.latest_day(this) }}"}
    tables:
      - name: ufe_weights
        description: Weights that replace the built-in weight of a UFE category for a period.
        config:
          meta:
            key: [ufe_category, start_date]
        columns:
          - name: ufe_category
            data_type: string
            description: '{{ doc("ufe_category") }}'
            config: {meta: {choices: [PR, IDR, TR, TNOIE]}}
          - name: start_date
            data_type: date
            description: '{{ doc("start_date") }}'
          - name: stop_date
            data_type: date
            description: '{{ doc("stop_date") }}'
            config: {meta: {optional: true}}
          - name: weight
            data_type: double
            description: '{{ doc("weight") }}'
            config: {meta: {minimum: 0, unit: fraction}}

      - name: generation
        description: A day of a resource's output or wholesale storage load, in MWh.
        config:
          meta:
            key: [resource_id, operating_day, flow]
            wide: decimal(18,9)
            unit: MWh
        columns:
          - name: resource_id
            data_type: string
            description: '{{ doc("resource_id") }}'
          - name: operating_day
            data_type: date
            description: '{{ doc("operating_day") }}'
          - name: flow
            data_type: string
            description: Output, or wholesale storage load (WSL) as a positive amount.
            config: {meta: {choices: [generation, wsl]}}
          - name: resource_entity
            data_type: string
            description: '{{ doc("resource_entity") }}'
          - name: qse
            data_type: string
            description: '{{ doc("qse") }}'
          - name: settlement_point
            data_type: string
            description: '{{ doc("settlement_point") }}'
          - name: ufe_zone
            data_type: string
            description: '{{ doc("ufe_zone") }}'

      - name: dc_tie_schedules
        description: A day of a QSE's approved schedule over a DC tie, in MWh.
        config:
          meta:
            key: [tie, qse, direction, operating_day]
            wide: decimal(18,9)
            unit: MWh
        columns:
          - name: tie
            data_type: string
            description: The DC tie.
          - name: qse
            data_type: string
            description: '{{ doc("qse") }}'
          - name: direction
            data_type: string
            description: Into ERCOT or out of it.
            config: {meta: {choices: [import, export]}}
          - name: operating_day
            data_type: date
            description: '{{ doc("operating_day") }}'
          - name: lse
            data_type: string
            description: '{{ doc("lse") }}'
          - name: ufe_zone
            data_type: string
            description: '{{ doc("ufe_zone") }}'

      - name: market_totals
        description: ERCOT's market-wide results of one run type, in MWh, for a participant that holds only its own premises.
        config:
          meta:
            key: [operating_day, run_type, ufe_zone, determinant]
            wide: decimal(18,9)
            unit: MWh
        columns:
          - name: operating_day
            data_type: date
            description: '{{ doc("operating_day") }}'
          - name: run_type
            data_type: string
            description: '{{ doc("run_type") }}'
            config: {meta: {choices: [initial, final, true_up, resettlement]}}
          - name: ufe_zone
            data_type: string
            description: '{{ doc("ufe_zone") }}'
          - name: determinant
            data_type: string
            description: The zone's UFE, its AML, or the load of one UFE category.
            config: {meta: {choices: [ufe, aml, load_pr, load_idr, load_tr, load_tnoie]}}

      - name: prices
        description: Real-time settlement point prices, in dollars a MWh.
        config:
          meta:
            key: [settlement_point, operating_day]
            wide: decimal(18,6)
            unit: $/MWh
            # The highest offer cap so far was $9,000.
            intervals: {minimum: -50000, below: 50000, plausible: [-1000, 10000]}
        columns:
          - name: settlement_point
            data_type: string
            description: '{{ doc("settlement_point") }}'
          - name: operating_day
            data_type: date
            description: '{{ doc("operating_day") }}'
          - name: point_type
            data_type: string
            description: >
              ERCOT's type of the point: LZEW for a load zone's energy-weighted price, and LZ for its plain one. A price
              with none counts as energy-weighted. It is RANKED where the loader has made the day from several (R39).
            config:
              meta: {optional: true, added: true, format: point_type, also_called: [settlement_point_type, location_type]}
          - name: plain_intervals
            data_type: string
            description: In a RANKED day, the numbers of the intervals that have only a plain price, between spaces.
            config: {meta: {optional: true, added: true, format: interval_numbers}}

      - name: admin_fee_rates
        description: ERCOT's System Administration Fee, for each period.
        config:
          meta:
            key: [start_date]
        columns:
          - name: start_date
            data_type: date
            description: '{{ doc("start_date") }}'
          - name: stop_date
            data_type: date
            description: '{{ doc("stop_date") }}'
            config: {meta: {optional: true}}
          - name: fee_usd_per_mwh
            data_type: decimal(18,6)
            description: '{{ doc("fee_usd_per_mwh") }}'
            config: {meta: {minimum: 0, plausible: [0.1, 5]}}

      - name: price_pieces
        description: Prices that came without the rest of their day. The loader ranks them into `prices` once the day is whole.
        config: &by_interval
          meta:
            key: [settlement_point, point_type, operating_day, interval_number]
        columns: &price_of_an_interval
          - name: settlement_point
            data_type: string
            description: '{{ doc("settlement_point") }}'
          - name: point_type
            data_type: string
            description: ERCOT's type of the point, such as LZEW. It is ANY if the file gives none.
            config: {meta: {format: point_type}}
          - name: operating_day
            data_type: date
            description: '{{ doc("operating_day") }}'
          - name: interval_number
            data_type: int
            description: '{{ doc("interval_number") }}'
          - name: price
            data_type: decimal(18,6)
            description: Dollars a MWh.
            config: {meta: {minimum: -50000, below: 50000, plausible: [-1000, 10000]}}

      - name: price_corrections
        description: ERCOT's corrections of real-time prices. The loader ranks them into `prices`, above any that is no correction.
        config: *by_interval
        columns: *price_of_an_interval

      - name: statement_dates
        description: ERCOT's settlement calendar. Where it has a date, that wins over the one that the Protocols' rules give.
        config:
          meta:
            key: [operating_day, run_type]
        columns:
          - name: operating_day
            data_type: date
            description: '{{ doc("operating_day") }}'
          - name: run_type
            data_type: string
            description: '{{ doc("run_type") }}'
            config: {meta: {choices: [initial, final, true_up, resettlement]}}
          - name: statement_day
            data_type: date
            description: The date on which ERCOT posts the statement.
            config: {meta: {after: operating_day}}
          - name: last_dispute_day
            data_type: date
            description: The last date to dispute it. If empty, it is counted by the Protocols' rules.
            config: {meta: {optional: true, after: operating_day}}
