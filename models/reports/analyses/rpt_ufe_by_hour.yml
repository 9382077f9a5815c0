version: 2

models:
  - name: rpt_ufe_by_hour
    description: |
      The market's UFE by month and hour, at the latest runs.

      {{ doc("page_rpt_ufe_by_hour") }}
    config:
      meta:
        grain: [year, month, hour_ending]
        protocol: ["11.6.1(1)(c)", "11.6.2(1)(e)"]
        rulings: [R35]
        audience: [public]
    data_tests:
      - unique_key:
          name: rpt_ufe_by_hour_key
          arguments:
            columns: [year, month, hour_ending]
    columns:
      - name: year
        data_type: int
        description: '{{ doc("year") }}'
      - name: month
        data_type: int
        description: '{{ doc("month") }}'
      - name: hour_ending
        data_type: int
        description: The hour on the clock, from 1 to 24.
      - name: interval_count
        data_type: bigint
        description: '{{ doc("interval_count") }}'
      - name: ufe_mwh
        data_type: decimal(28,9)
        description: Net UFE.
      - name: absolute_ufe_mwh
        data_type: decimal(28,9)
        description: '{{ doc("absolute_ufe_mwh") }}'
      - name: market_aml_mwh
        data_type: decimal(28,9)
        description: '{{ doc("market_aml_mwh") }}'
      - name: percent_of_load
        data_type: double
        description: '{{ doc("percent_of_load") }}'

unit_tests:
  - name: ufe_is_summed_by_the_hour_of_the_clock
    description: >
      Intervals 5 and 9 of the autumn day both begin at 01:00, with 3 - 1 = 2 MWh of UFE on 200. Interval 13 begins at
      02:00.
    model: rpt_ufe_by_hour
    given:
      - input: ref('fct_latest_market_intervals')
        format: csv
        rows: |
          operating_day,interval_number,ufe_mwh,aml_mwh
          2024-11-03,5,3,100
          2024-11-03,9,-1,100
          2024-11-03,13,1,50
      - input: ref('int_intervals')
        format: csv
        rows: |
          operating_day,interval_number,clock_interval
          2024-11-03,5,5
          2024-11-03,9,5
          2024-11-03,13,9
    expect:
      format: csv
      rows: |
        month,hour_ending,interval_count,ufe_mwh,absolute_ufe_mwh,percent_of_load
        11,2,2,2,4,1
        11,3,1,1,1,2
