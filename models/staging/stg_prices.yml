version: 2

models:
  - name: stg_prices
    description: Prices on the run's days, as of the run.
    config:
      meta:
        grain: [operating_day, interval_number, settlement_point]
