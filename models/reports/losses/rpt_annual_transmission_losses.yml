version: 2

models:
  - name: rpt_annual_transmission_losses
    description: |
      Each calendar year's transmission losses and their cost, at the latest runs.

      {{ doc("page_rpt_annual_transmission_losses") }}
    config:
      meta:
        grain: [year]
        protocol: ["13.2.5"]
        rulings: [R35, R36]
    data_tests:
      - unique_key:
          name: rpt_annual_transmission_losses_key
          arguments:
            columns: [year]
    columns:
      - name: year
        data_type: int
        description: '{{ doc("year") }}'
      - name: loss_mwh
        data_type: decimal(28,9)
        description: NLAL less NDLAL.
      - name: loss_pct
        data_type: double
        description: The losses in percent of NLAL, which is the year's mean TLF.
      - name: loss_cost_usd
        data_type: decimal(18,2)
        description: Their cost. Null if any interval lacks a price.
      - name: day_count
        data_type: bigint
        description: '{{ doc("day_count") }}'

unit_tests:
  - name: transmission_losses_are_summed_and_priced
    description: 2 + 1 MWh at $20 and 3 MWh at $40 are 6 MWh of 300, for $180. 2025 has no price.
    model: rpt_annual_transmission_losses
    given:
      - input: ref('fct_latest_tdsp_intervals')
        format: csv
        rows: |
          operating_day,interval_number,ndlal_mwh,nlal_mwh
          2024-07-10,1,98,100
          2024-07-10,1,49,50
          2024-07-10,2,147,150
          2025-07-10,1,99,100
      - input: ref('int_market_prices')
        format: csv
        rows: |
          operating_day,interval_number,price_usd_per_mwh
          2024-07-10,1,20
          2024-07-10,2,40
    expect:
      format: csv
      rows: |
        year,loss_mwh,loss_pct,loss_cost_usd
        2024,6,2,180
        2025,1,1,
