version: 2

models:
  - name: rpt_ufe_factors
    description: |
      The market's UFE against the share of load estimated, temperature and load, at the latest runs.

      {{ doc("page_rpt_ufe_factors") }}
    config:
      meta:
        grain: [year, factor, band_start]
        protocol: ["11.6.1(1)(c)", "11.6.2(1)(e)"]
        rulings: [R35]
        audience: [public]
    data_tests:
      - unique_key:
          name: rpt_ufe_factors_key
          arguments:
            columns: [year, factor, band_start]
    columns:
      - name: year
        data_type: int
        description: '{{ doc("year") }}'
      - name: factor
        data_type: string
        description: >
          `percent_estimated`, `temperature_f` (the plain mean of the weather zones) or `percent_of_peak_load` (of the
          year's highest AML).
      - name: band_start
        data_type: bigint
        description: The band runs from this value up to five more, which it excludes.
      - name: correlation
        data_type: double
        description: Pearson's r between the factor and UFE over the year's intervals. Null if either never varies.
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
  - name: ufe_is_banded_by_each_factor
    description: >
      Loads of 50, 75 and 100 with UFE of 1, 3 and 2 deviate by (-25, 0, 25) and (-1, 1, 0), so r = 25 / sqrt(1250 x
      2) = 0.5. A tenth is estimated throughout. The zones average 79 and 80 degrees, and the third hour has no
      temperature.
    model: rpt_ufe_factors
    given:
      - input: ref('fct_latest_market_intervals')
        format: csv
        rows: |
          operating_day,interval_number,ufe_mwh,aml_mwh,load_mwh,estimated_mwh
          2024-07-10,4,1,50,40,4
          2024-07-10,5,3,75,70,7
          2024-07-10,9,2,100,90,9
      - input: ref('stg_temperatures')
        format: csv
        rows: |
          weather_zone,operating_day,hour_number,temperature_f
          COAST,2024-07-10,1,78
          EAST,2024-07-10,1,80
          COAST,2024-07-10,2,80
    expect:
      format: csv
      rows: |
        factor,band_start,correlation,interval_count,ufe_mwh
        percent_of_peak_load,50,0.5,1,1
        percent_of_peak_load,75,0.5,1,3
        percent_of_peak_load,100,0.5,1,2
        percent_estimated,10,,3,6
        temperature_f,75,1,1,1
        temperature_f,80,1,1,3
