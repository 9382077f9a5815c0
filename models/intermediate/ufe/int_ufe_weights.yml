version: 2

models:
  - name: int_ufe_weights
    description: The weight of each UFE category on each day.
    config:
      meta:
        grain: [operating_day, ufe_category]
        protocol: ["11.4.6.2(1)", "11.4.6.2(2)"]
    columns:
      - name: weight
        description: '{{ doc("weight") }}'

unit_tests:
  - name: a_changed_weight_holds_for_its_period
    description: IDR's change starts on the day, and TR's stops on it.
    model: int_ufe_weights
    given:
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day
          2024-07-10
      - input: ref('stg_ufe_weights')
        format: csv
        rows: |
          ufe_category,start_date,stop_date,weight
          IDR,2024-07-10,,0.65
          TR,2024-01-01,2024-07-10,0.3
    expect:
      format: csv
      rows: |
        ufe_category,weight
        TNOIE,0
        TR,0.1
        IDR,0.65
        PR,1
