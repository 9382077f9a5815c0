version: 2

sources:
  - name: inputs
    schema: "{{ target.schema ~ '_' if target.schema != 'main' }}ercot_das_inputs"
    config: {loaded_at_query: "{{ ercot_das.latest_day(this) }}"}
    tables:
      - name: system_load
        description: The load of the whole system (SIEL), in MWh an interval.
        config:
          meta:
            key: [operating_day, basis, area]
            wide: decimal(18,9)
            unit: MWh
            # 150,000 MW. A larger figure is probably in MW itself.
            intervals: {plausible: [0, 37500]}
        columns:
          - name: operating_day
            data_type: date
            description: '{{ doc("operating_day") }}'
          - name: basis
            data_type: string
            description: '{{ doc("basis") }}'
            config: {meta: {choices: [actual, forecast]}}
          - name: area
            data_type: string
            description: '{{ doc("area") }}'
            config: {meta: {format: area, default: ERCOT}}

      - name: tlf_base_cases
        description: The on-peak and off-peak load flow cases that fix the line of transmission losses.
        config:
          meta:
            key: [area, start_date]
        columns:
          - name: area
            data_type: string
            description: '{{ doc("area") }}'
            config: {meta: {format: area}}
          - name: start_date
            data_type: date
            description: '{{ doc("start_date") }}'
          - name: stop_date
            data_type: date
            description: '{{ doc("stop_date") }}'
            config: {meta: {optional: true}}
          - name: on_peak_mw
            data_type: double
            description: Load in the on-peak case.
          - name: off_peak_mw
            data_type: double
            description: Load in the off-peak case.
          - name: on_peak_loss_pct
            data_type: double
            description: Losses in the on-peak case, in percent of load.
            config: {meta: {unit: percent, minimum: 0, below: 100, plausible: [0.1, 10]}}
          - name: off_peak_loss_pct
            data_type: double
            description: Losses in the off-peak case, in percent of load.
            config: {meta: {unit: percent, minimum: 0, below: 100, plausible: [0.1, 10]}}

      - name: dlf_coefficients
        description: The coefficients of each TDSP's distribution loss equation.
        config:
          meta:
            key: [tdsp, loss_code, start_date]
        columns:
          - name: tdsp
            data_type: string
            description: '{{ doc("tdsp") }}'
          - name: loss_code
            data_type: string
            description: '{{ doc("loss_code") }}'
            config: {meta: {choices: [A, B, C, D, E, T]}}
          - name: start_date
            data_type: date
            description: '{{ doc("start_date") }}'
          - name: stop_date
            data_type: date
            description: '{{ doc("stop_date") }}'
            config: {meta: {optional: true}}
          - name: f1
            data_type: double
            description: The coefficient that is multiplied by relative load.
            config: {meta: {unit: fraction, plausible: [-0.5, 0.5]}}
          - name: f2
            data_type: double
            description: The constant term.
            config: {meta: {unit: fraction, plausible: [-0.5, 0.5]}}
          - name: f3
            data_type: double
            description: The coefficient that is divided by relative load.
            config: {meta: {unit: fraction, plausible: [-0.5, 0.5]}}
          - name: aal_mwh
            data_type: decimal(18,9)
            description: Annual average system load (AAL), in MWh an interval.

      - name: posted_tlf
        description: Transmission loss factors as ERCOT posted them, as fractions.
        config:
          meta:
            key: [operating_day, basis]
            wide: double
            unit: fraction
            intervals: {minimum: 0, below: 1, plausible: [0.001, 0.1]}
        columns:
          - name: operating_day
            data_type: date
            description: '{{ doc("operating_day") }}'
          - name: basis
            data_type: string
            description: '{{ doc("basis") }}'
            config: {meta: {choices: [actual, forecast]}}

      - name: posted_dlf
        description: Distribution loss factors as ERCOT posted them, as fractions.
        config:
          meta:
            key: [tdsp, loss_code, operating_day, basis]
            wide: double
            unit: fraction
            intervals: {minimum: 0, below: 1, plausible: [0.001, 0.25]}
        columns:
          - name: tdsp
            data_type: string
            description: '{{ doc("tdsp") }}'
          - name: loss_code
            data_type: string
            description: '{{ doc("loss_code") }}'
            config: {meta: {choices: [A, B, C, D, E, T]}}
          - name: operating_day
            data_type: date
            description: '{{ doc("operating_day") }}'
          - name: basis
            data_type: string
            description: '{{ doc("basis") }}'
            config: {meta: {choices: [actual, forecast]}}

      - name: load_flow_cases
        description: Base cases as losses and load in MW, from which the percentages of `tlf_base_cases` are worked out.
        config:
          meta:
            key: [area, start_date]
        columns:
          - name: area
            data_type: string
            description: '{{ doc("area") }}'
            config: {meta: {format: area}}
          - name: start_date
            data_type: date
            description: '{{ doc("start_date") }}'
          - name: stop_date
            data_type: date
            description: '{{ doc("stop_date") }}'
            config: {meta: {optional: true}}
          - name: on_peak_load_mw
            data_type: double
            description: Load in the on-peak case, with self-serve load.
            config: {meta: {minimum: 0}}
          - name: on_peak_self_serve_mw
            data_type: double
            description: Self-serve load in the on-peak case.
            config: {meta: {minimum: 0}}
          - name: on_peak_loss_mw
            data_type: double
            description: Losses at 60 kV and above in the on-peak case.
            config: {meta: {minimum: 0}}
          - name: off_peak_load_mw
            data_type: double
            description: Load in the off-peak case, with self-serve load.
            config: {meta: {minimum: 0}}
          - name: off_peak_self_serve_mw
            data_type: double
            description: Self-serve load in the off-peak case.
            config: {meta: {minimum: 0}}
          - name: off_peak_loss_mw
            data_type: double
            description: Losses at 60 kV and above in the off-peak case.
            config: {meta: {minimum: 0}}

      - name: dlf_reviews
        description: >
          Periods for which a TDSP's new coefficients await approval. Once approved, they go into `dlf_coefficients`.
        config:
          meta:
            key: [tdsp, loss_code, start_date]
        columns:
          - name: tdsp
            data_type: string
            description: '{{ doc("tdsp") }}'
          - name: loss_code
            data_type: string
            description: '{{ doc("loss_code") }}'
            config: {meta: {choices: [A, B, C, D, E]}}
          - name: start_date
            data_type: date
            description: The first day to which the new coefficients would apply.
          - name: stop_date
            data_type: date
            description: '{{ doc("stop_date") }}'
            config: {meta: {optional: true}}
