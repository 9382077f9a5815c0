version: 2

models:
  - name: rpt_annual_ufe
    description: |
      Each calendar year's UFE at the latest runs, by category and in all. A cost is null if any interval lacks a
      price.

      {{ doc("page_rpt_annual_ufe") }}
    config:
      meta:
        grain: [year, ufe_category]
        protocol: ["11.6.1(1)", "11.6.1(1)(a)", "11.6.2(1)(a)", "11.6.2(1)(b)", "11.6.2(1)(c)", "11.6.2(1)(d)"]
        rulings: [R35, R36]
        audience: [public]
        posted_if: market_year
    data_tests:
      - unique_key:
          name: rpt_annual_ufe_key
          arguments:
            columns: [year, ufe_category]
    columns:
      - name: year
        data_type: int
        description: '{{ doc("year") }}'
      - name: ufe_category
        data_type: string
        description: >
          `PR`, `IDR`, `TR` or `TNOIE`, or `ALL` for the whole market, which includes unallocated UFE.
      - name: ufe_mwh
        data_type: decimal(28,9)
        description: Net UFE.
      - name: positive_ufe_mwh
        data_type: decimal(28,9)
        description: The UFE of the intervals in which it is positive.
      - name: negative_ufe_mwh
        data_type: decimal(28,9)
        description: The UFE of the intervals in which it is negative.
      - name: absolute_ufe_mwh
        data_type: decimal(28,9)
        description: Positive less negative UFE.
      - name: ufe_cost_usd
        data_type: decimal(18,2)
        description: The cost of net UFE.
      - name: positive_ufe_cost_usd
        data_type: decimal(18,2)
        description: The cost of positive UFE.
      - name: negative_ufe_cost_usd
        data_type: decimal(18,2)
        description: The cost of negative UFE.
      - name: absolute_ufe_cost_usd
        data_type: decimal(18,2)
        description: The cost of positive UFE less that of negative UFE.
      - name: priced_ufe_cost_usd
        data_type: decimal(18,2)
        description: The cost of net UFE in the intervals that have a price.
      - name: unpriced_interval_count
        data_type: bigint
        description: How many intervals lack a price.
      - name: market_aml_mwh
        data_type: decimal(28,9)
        description: '{{ doc("market_aml_mwh") }}'
      - name: initial_day_count
        data_type: bigint
        description: The days whose latest run is an initial one.
      - name: final_day_count
        data_type: bigint
        description: The days whose latest run is a final one.
      - name: true_up_day_count
        data_type: bigint
        description: The days whose latest run is a true-up.
      - name: resettlement_day_count
        data_type: bigint
        description: The days whose latest run is a resettlement.
      - name: day_count
        data_type: bigint
        description: '{{ doc("day_count") }}'
      - name: percent_of_load
        data_type: double
        description: '{{ doc("percent_of_load") }}'
      - name: absolute_percent_of_load
        data_type: double
        description: Absolute UFE in percent of the whole market's AML.
      - name: percent_of_cost
        data_type: double
        description: The net cost in percent of that of `ALL`.
      - name: is_interim
        data_type: boolean
        description: True while a day of the year is unsettled or has only an initial run.

unit_tests:
  - name: a_year_shows_net_positive_negative_and_absolute_ufe
    description: >
      In 2023, UFE of 6 and -2 costs 120 and -100, on a load of 400. PR bears 3 and -1, at 60 and -55: a quarter of
      the net cost of 20. In 2024 one interval has no price.
    model: rpt_annual_ufe
    given:
      - input: ref('int_priced_ufe')
        format: csv
        rows: |
          operating_day,ufe_category,ufe_mwh,market_aml_mwh,cost_usd
          2023-07-10,ALL,6,100,120
          2023-07-11,ALL,-2,300,-100
          2023-07-10,PR,3,100,60
          2023-07-11,PR,-1,300,-55
          2024-07-10,ALL,1,50,30
          2024-07-10,ALL,1,50,
      - input: ref('rpt_latest_runs')
        format: csv
        rows: |
          operating_day,run_type
          2023-07-10,final
          2023-07-11,initial
          2024-07-10,final
    expect:
      format: csv
      rows: |
        year,ufe_category,ufe_mwh,positive_ufe_mwh,negative_ufe_mwh,absolute_ufe_mwh,ufe_cost_usd,positive_ufe_cost_usd,negative_ufe_cost_usd,absolute_ufe_cost_usd,priced_ufe_cost_usd,unpriced_interval_count,percent_of_load,percent_of_cost,day_count,final_day_count,is_interim
        2023,ALL,4,6,-2,8,20,120,-100,220,20,0,1,100,2,1,true
        2023,PR,2,3,-1,4,5,60,-55,115,5,0,0.5,25,2,1,true
        2024,ALL,2,2,0,2,,,,,30,1,2,,1,1,true
