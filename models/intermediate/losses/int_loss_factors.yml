version: 2

models:
  - name: int_loss_factors
    description: Every TLF and DLF that is posted or can be computed, forecast and deemed actual.
    config:
      meta:
        grain: [operating_day, interval_number, basis, factor_type, tdsp, loss_code]
    columns:
      - name: factor_type
        description: '{{ doc("factor_type") }}'
      - name: tdsp
        description: '{{ doc("tdsp") }}'
      - name: loss_code
        description: '{{ doc("loss_code") }}'
      - name: loss_factor
        description: '{{ doc("loss_factor") }}'
      - name: computed_factor
        description: '{{ doc("computed_factor") }}'
      - name: posted_factor
        description: '{{ doc("posted_factor") }}'
      - name: slope
        description: '{{ doc("slope") }}'
      - name: intercept
        description: '{{ doc("intercept") }}'
      - name: f1
        description: F1 of a DLF. Null for the TLF.
      - name: f2
        description: F2 of a DLF. Null for the TLF.
      - name: f3
        description: F3 of a DLF. Null for the TLF.
      - name: aal_mwh
        description: The annual average system load behind a DLF. Null for the TLF.
