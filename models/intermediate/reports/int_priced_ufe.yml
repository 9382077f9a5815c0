version: 2

models:
  - name: int_priced_ufe
    description: Each interval's UFE and its cost, by category and in all.
    config:
      meta:
        grain: [operating_day, interval_number, ufe_category]
        protocol: ["11.6.2(1)(a)", "11.6.2(1)(b)"]
        rulings: [R36]
