version: 2

models:
  - name: int_tlf_lines
    description: The slope and intercept of each area's transmission losses.
    config:
      meta:
        grain: [area, start_date]
        protocol: ["13.2.3"]
        rulings: [R17, R18]
    columns:
      - name: slope
        description: '{{ doc("slope") }}'
      - name: intercept
        description: '{{ doc("intercept") }}'

unit_tests:
  - name: the_line_passes_through_both_base_cases
    description: >
      12.5% at 16384 MWh and 6.25% at 12288: the slope is 0.0625 / 4096, and the intercept 0.0625 - 0.1875. Equal
      loads fix no line.
    model: int_tlf_lines
    given:
      - input: ref('int_base_cases')
        format: csv
        rows: |
          area,start_date,on_peak_mw,off_peak_mw,on_peak_loss_pct,off_peak_loss_pct
          ERCOT,2024-07-01,65536,49152,12.5,6.25
          FLAT,2024-07-01,900,900,2,1
    expect:
      format: csv
      rows: |
        area,slope,intercept
        ERCOT,0.0000152587890625,-0.125
        FLAT,,
