version: 2

models:
  - name: fct_loss_factor_intervals
    description: |
      Every TLF and DLF that is posted or can be computed, forecast and deemed actual.

      {{ doc("page_fct_loss_factor_intervals") }}
    config:
      meta: &meta
        grain: [operating_day, interval_number, basis, factor_type, tdsp, loss_code]
        protocol: ["13.1.1(2)", "13.1.1(3)", "13.1.1(3) PRR565", "13.2.1(2)", "13.2.2(2)", "13.2.2(3)", "13.3(4)"]
        rulings: [R17, R18]
        audience: [public]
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
      - name: basis
        data_type: string
        description: '{{ doc("basis") }}'
      - name: factor_type
        data_type: string
        description: '{{ doc("factor_type") }}'
      - name: tdsp
        data_type: string
        description: The TDSP of a DLF, or `ALL` for the TLF.
      - name: loss_code
        data_type: string
        description: The loss code of a DLF, or `ALL` for the TLF.
      - name: loss_factor
        data_type: double
        description: '{{ doc("loss_factor") }}'
      - name: computed_factor
        data_type: double
        description: '{{ doc("computed_factor") }}'
      - name: posted_factor
        data_type: double
        description: '{{ doc("posted_factor") }}'
      - name: siel_mwh
        data_type: decimal(18,9)
        description: The system load that went into the equation.
      - name: slope
        data_type: double
        description: '{{ doc("slope") }}'
      - name: intercept
        data_type: double
        description: '{{ doc("intercept") }}'
      - name: f1
        data_type: double
        description: The DLF coefficient that is multiplied by relative load.
      - name: f2
        data_type: double
        description: The DLF's constant term.
      - name: f3
        data_type: double
        description: The DLF coefficient that is divided by relative load.
      - name: aal_mwh
        data_type: decimal(18,9)
        description: The annual average system load that the DLF coefficients refer to.
      - name: interval_start_utc
        data_type: timestamp
        description: '{{ doc("interval_start_utc") }}'

  - name: draft_fct_loss_factor_intervals
    description: The SQL of `fct_loss_factor_intervals`, and its rows before the audits.
    config:
      meta: *meta
    data_tests:
      - unique_key:
          name: fct_loss_factor_intervals_key
          arguments:
            columns: [operating_day, interval_number, basis, factor_type, tdsp, loss_code]
    columns: *columns
