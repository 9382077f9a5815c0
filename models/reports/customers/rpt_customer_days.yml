version: 2

models:
  - name: rpt_customer_days
    description: |
      Each customer's load, cost and peak on each day, over all of its LSEs and settlement points.

      {{ doc("page_rpt_customer_days") }}
    config:
      meta:
        grain: [operating_day, customer]
        rulings: [R39, R42]
        kept: {part: customers, by: month}
    data_tests:
      - unique_key:
          name: rpt_customer_days_key
          arguments:
            columns: [operating_day, customer]
    columns:
      - name: run_id
        data_type: string
        description: '{{ doc("run_id") }}'
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
      - name: customer
        data_type: string
        description: '{{ doc("customer") }}'
      - name: basis
        data_type: string
        description: '{{ doc("cost_basis") }}'
      - name: load_mwh
        data_type: decimal(18,9)
        description: '{{ doc("load_mwh") }}'
      - name: estimated_mwh
        data_type: decimal(18,9)
        description: '{{ doc("estimated_part_mwh") }}'
      - name: shaped_mwh
        data_type: decimal(18,9)
        description: '{{ doc("shaped_mwh") }}'
      - name: energy_mwh
        data_type: decimal(18,9)
        description: '{{ doc("priced_mwh") }}'
      - name: on_peak_mwh
        data_type: decimal(18,9)
        description: '{{ doc("on_peak_mwh") }}'
      - name: energy_usd
        data_type: decimal(18,6)
        description: '{{ doc("customer_usd") }}'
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
  - name: a_customers_peak_is_that_of_its_load_zones_together
    description: >
      The zones peak at 3 MWh in different intervals, and together have 4 and then 5, which is 20 MW. Only the second
      interval is on-peak.
    model: rpt_customer_days
    given:
      - input: ref('fct_customer_cost_intervals')
        format: csv
        rows: |
          operating_day,interval_number,customer,settlement_point,load_mwh,energy_usd
          2024-11-01,1,Acme,LZ_NORTH,3,30
          2024-11-01,1,Acme,LZ_WEST,1,10
          2024-11-01,2,Acme,LZ_NORTH,2,40
          2024-11-01,2,Acme,LZ_WEST,3,60
      - input: ref('dim_intervals')
        format: csv
        rows: |
          operating_day,interval_number,interval_start_utc,is_on_peak
          2024-11-01,1,2024-11-01 10:45:00,false
          2024-11-01,2,2024-11-01 11:00:00,true
    expect:
      format: csv
      rows: |
        customer,load_mwh,on_peak_mwh,energy_usd,peak_mw,peak_start_utc
        Acme,9,5,140,20,2024-11-01 11:00:00
