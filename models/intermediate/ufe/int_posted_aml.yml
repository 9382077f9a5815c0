version: 2

models:
  - name: int_posted_aml
    description: The whole market's AML as ERCOT posted it.
    config:
      meta:
        grain: [operating_day, interval_number]
        rulings: [R25]
    columns:
      - name: aml_mwh
        description: '{{ doc("aml_mwh") }}'
