version: 2

models:
  - name: int_market_exceptions
    description: What is reported about weather, generation and UFE.
    config:
      meta:
        grain: [operating_day, kind, subject, detail]
        rulings: [R11, R26]
