version: 2

models:
  - name: int_base_cases
    description: Each area's on-peak and off-peak loads and loss factors.
    config:
      tags: report_input
      meta:
        grain: [area, start_date]
        protocol: ["13.2.4(1)", "13.2.4(2)"]
        rulings: [R2, R17]
    columns:
      - name: on_peak_mw
        description: The on-peak case's load, as loaded or as derived.
      - name: off_peak_mw
        description: The off-peak case's load, as loaded or as derived.
      - name: on_peak_loss_pct
        description: The on-peak case's losses, in percent of its load.
      - name: off_peak_loss_pct
        description: The off-peak case's losses, in percent of its load.
      - name: is_derived
        description: '{{ doc("is_derived") }}'
      - name: choice
        description: '{{ doc("choice") }}'

unit_tests:
  - name: losses_are_divided_by_load_net_of_self_serve
    description: >
      1500 / (62000 - 2000) = 2.5% and 600 / (41000 - 1000) = 1.5%. August is also given in percent, which wins.
      Self-serve load above the whole load gives no factor.
    model: int_base_cases
    given:
      - input: ref('stg_load_flow_cases')
        format: csv
        rows: |
          area,start_date,on_peak_load_mw,on_peak_self_serve_mw,on_peak_loss_mw,off_peak_load_mw,off_peak_self_serve_mw,off_peak_loss_mw
          ERCOT,2024-07-01,62000,2000,1500,41000,1000,600
          ERCOT,2024-08-01,62000,2000,1500,41000,1000,600
          ERCOT,2024-09-01,100,200,1,100,100,1
      - input: ref('stg_tlf_base_cases')
        format: csv
        rows: |
          area,start_date,on_peak_mw,off_peak_mw,on_peak_loss_pct,off_peak_loss_pct
          ERCOT,2024-08-01,70000,50000,3,2
    expect:
      format: csv
      rows: |
        start_date,on_peak_mw,off_peak_mw,on_peak_loss_pct,off_peak_loss_pct
        2024-07-01,60000,40000,2.5,1.5
        2024-08-01,70000,50000,3,2
        2024-09-01,-100,0,,
