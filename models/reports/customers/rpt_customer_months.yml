version: 2

models:
  - name: rpt_customer_months
    description: |
      Each customer's month: its cost, its load-weighted price, its peak and its on-peak share.

      {{ doc("page_rpt_customer_months") }}
    config:
      meta:
        grain: [operating_month, customer]
        rulings: [R39, R42]
    data_tests:
      - unique_key:
          name: rpt_customer_months_key
          arguments:
            columns: [operating_month, customer]
    columns:
      - name: operating_month
        data_type: date
        description: The month's first day.
      - name: customer
        data_type: string
        description: '{{ doc("customer") }}'
      - name: day_count
        data_type: int
        description: The reported days on which the customer had a settled premise.
      - name: accrued_day_count
        data_type: int
        description: Those of them that are priced on NLAL, with no UFE yet.
      - name: load_mwh
        data_type: decimal(18,9)
        description: '{{ doc("load_mwh") }}'
      - name: estimated_mwh
        data_type: decimal(18,9)
        description: '{{ doc("estimated_part_mwh") }}'
      - name: shaped_mwh
        data_type: decimal(18,9)
        description: '{{ doc("shaped_mwh") }}'
      - name: on_peak_mwh
        data_type: decimal(18,9)
        description: '{{ doc("on_peak_mwh") }}'
      - name: on_peak_share
        data_type: double
        description: "`on_peak_mwh` as a fraction of `load_mwh`. Exports can take it below 0 or above 1. Null unless the load is positive."
      - name: energy_mwh
        data_type: decimal(18,9)
        description: '{{ doc("priced_mwh") }}'
      - name: energy_usd
        data_type: decimal(18,2)
        description: '{{ doc("energy_usd") }}'
      - name: load_weighted_usd_per_mwh
        data_type: double
        description: The cost over `energy_mwh`, which is each interval's price weighted by the customer's energy in it.
      - name: peak_mw
        data_type: decimal(18,9)
        description: '{{ doc("peak_mw") }}'
      - name: peak_start_utc
        data_type: timestamp
        description: '{{ doc("peak_start_utc") }}'
      - name: plain_price_intervals
        data_type: int
        description: '{{ doc("plain_price_intervals") }}'

unit_tests:
  - name: a_months_price_is_weighted_by_its_energy
    description: >
      1 MWh cost $100 and 9 MWh $180, so the price is $28 and not the mean of $100 and $20. 2 of the 8 MWh of load
      were on-peak. December lacks a price on one day, so it has no cost.
    model: rpt_customer_months
    given:
      - input: ref('rpt_customer_days')
        format: csv
        rows: |
          operating_day,customer,basis,load_mwh,on_peak_mwh,energy_mwh,energy_usd,peak_mw,peak_start_utc
          2024-11-01,Acme,aml,1,1,1,100,4,2024-11-01 20:00:00
          2024-11-30,Acme,nlal,7,1,9,180,3,2024-11-30 20:00:00
          2024-12-01,Acme,aml,1,0,1,10,1,2024-12-01 20:00:00
          2024-12-02,Acme,aml,1,0,1,,1,2024-12-02 20:00:00
    expect:
      format: csv
      rows: |
        operating_month,accrued_day_count,energy_usd,load_weighted_usd_per_mwh,on_peak_share,peak_mw,peak_start_utc
        2024-11-01,1,280,28,0.25,4,2024-11-01 20:00:00
        2024-12-01,0,,,0,1,2024-12-01 20:00:00
