version: 2

models:
  - name: rpt_run_changes
    description: What moved from a day's previous run to each later one. Dollars are null where there is no price.
    config:
      meta:
        grain: [run_id, operating_day, lse, settlement_point, ufe_zone]
        rulings: [R35]
    data_tests:
      - unique_key:
          name: rpt_run_changes_key
          arguments:
            columns: [run_id, operating_day, lse, settlement_point, ufe_zone]
    columns:
      - name: run_id
        data_type: string
        description: The later run.
      - name: run_type
        data_type: string
        description: '{{ doc("run_type") }}'
      - name: previous_run_id
        data_type: string
        description: The run of the day before it, in the order of as-of times and then of publishing.
      - name: previous_run_type
        data_type: string
        description: That run's type.
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
      - name: lse
        data_type: string
        description: '{{ doc("lse") }}'
      - name: settlement_point
        data_type: string
        description: '{{ doc("settlement_point") }}'
      - name: ufe_zone
        data_type: string
        description: '{{ doc("ufe_zone") }}'
      - name: previous_aml_mwh
        data_type: decimal(18,9)
        description: AML in the previous run. Null if either run is `losses_only`.
      - name: aml_mwh
        data_type: decimal(18,9)
        description: AML in the later run. Null if either run is `losses_only`.
      - name: load_change_mwh
        data_type: decimal(18,9)
        description: The change in metered and estimated load.
      - name: load_change_usd
        data_type: decimal(18,2)
        description: That change at each interval's price.
      - name: distribution_loss_change_mwh
        data_type: decimal(18,9)
        description: The change in distribution losses. They include setting a negative load to zero (R19).
      - name: distribution_loss_change_usd
        data_type: decimal(18,2)
        description: That change at each interval's price.
      - name: transmission_loss_change_mwh
        data_type: decimal(18,9)
        description: The change in transmission losses.
      - name: transmission_loss_change_usd
        data_type: decimal(18,2)
        description: That change at each interval's price.
      - name: ufe_change_mwh
        data_type: decimal(18,9)
        description: The change in UFE. Null if either run is `losses_only`.
      - name: ufe_change_usd
        data_type: decimal(18,2)
        description: That change at each interval's price.
      - name: aml_change_mwh
        data_type: decimal(18,9)
        description: The change in AML, which the four parts add up to exactly.
      - name: aml_change_usd
        data_type: decimal(18,2)
        description: The sum of the four parts' dollars.
      - name: lse_name
        data_type: string
        description: '{{ doc("lse_name") }}'
