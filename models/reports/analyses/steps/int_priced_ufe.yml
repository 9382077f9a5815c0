version: 2

models:
  - name: int_priced_ufe
    description: Each interval's UFE and its cost, by category and in all.
    config:
      meta:
        grain: [operating_day, interval_number, ufe_category]
        protocol: ["11.6.2(1)(a)", "11.6.2(1)(b)"]
        rulings: [R36]
    columns:
      - name: ufe_category
        description: '{{ doc("ufe_category") }}'
      - name: ufe_mwh
        description: '{{ doc("ufe_mwh") }}'
      - name: market_aml_mwh
        description: '{{ doc("market_aml_mwh") }}'
      - name: cost_usd
        description: '{{ doc("cost_usd") }}'
