version: 2

models:
  - name: rpt_annual_average_load
    description: |
      The Annual Interval Average ERCOT System Load (AAL) that DLF coefficients refer to, at the latest runs.

      {{ doc("page_rpt_annual_average_load") }}
    config:
      meta:
        grain: [start_date]
        protocol: ["13.3.1(1)"]
        rulings: [R35]
        audience: [secure]
    data_tests:
      - unique_key:
          name: rpt_annual_average_load_key
          arguments:
            columns: [start_date]
    columns:
      - name: start_date
        data_type: date
        description: '{{ doc("start_date") }}'
      - name: stop_date
        data_type: date
        description: '{{ doc("stop_date") }}'
      - name: aal_mwh
        data_type: decimal(18,9)
        description: The mean AML of an interval.
      - name: day_count
        data_type: bigint
        description: '{{ doc("day_count") }}'
      - name: is_complete
        data_type: boolean
        description: True once every day of the period is settled.

unit_tests:
  - name: the_year_of_the_average_load_begins_in_september
    description: (100 + 200 + 600) / 3 = 300 up to 31 August. 1 September opens the next period.
    model: rpt_annual_average_load
    given:
      - input: ref('fct_latest_market_intervals')
        format: csv
        rows: |
          operating_day,aml_mwh
          2023-09-01,100
          2024-08-31,200
          2024-08-31,600
          2024-09-01,50
    expect:
      format: csv
      rows: |
        start_date,stop_date,aal_mwh,day_count,is_complete
        2023-09-01,2024-09-01,300,2,false
        2024-09-01,2025-09-01,50,1,false
