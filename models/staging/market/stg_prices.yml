version: 2

models:
  - name: stg_prices
    description: Prices on the run's days, as of the run.
    config:
      meta:
        grain: [operating_day, interval_number, settlement_point]
    columns:
      - name: interval_number
        description: '{{ doc("interval_number") }}'
      - name: price_usd_per_mwh
        description: '{{ doc("price_usd_per_mwh") }}'
