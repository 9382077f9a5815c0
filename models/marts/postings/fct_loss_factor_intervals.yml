version: 2

models:
  - name: fct_loss_factor_intervals
    description: Every TLF and DLF that is posted or can be computed, forecast and deemed actual.
    config:
      meta:
        grain: [operating_day, interval_number, basis, factor_type, tdsp, loss_code]
        protocol: ["13.1.1(2)", "13.1.1(3)", "13.1.1(3) PRR565", "13.2.1(2)", "13.2.2(2)", "13.2.2(3)", "13.3(4)"]
        rulings: [R17, R18]
    data_tests:
      - unique_key:
          name: fct_loss_factor_intervals_key
          arguments:
            columns: [operating_day, interval_number, basis, factor_type, tdsp, loss_code]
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
      - name: basis
        data_type: string
        description: '{{ doc("basis") }}'
      - name: factor_type
        data_type: string
        description: >
          `TLF` or `DLF`.
      - name: tdsp
        data_type: string
        description: The TDSP of a DLF, or `ALL` for the TLF.
      - name: loss_code
        data_type: string
        description: The loss code of a DLF, or `ALL` for the TLF.
      - name: loss_factor
        data_type: double
        description: The posted factor, or else the computed one, as a fraction.
      - name: computed_factor
        data_type: double
        description: What the equation gives. Null if an input is missing.
      - name: posted_factor
        data_type: double
        description: What ERCOT posted, if that was loaded.
      - name: siel_mwh
        data_type: decimal(18,9)
        description: The system load that went into the equation.
      - name: slope
        data_type: double
        description: The TLF's slope (MSC), for each MWh of system load.
      - name: intercept
        data_type: double
        description: The TLF's intercept (MIC).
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
