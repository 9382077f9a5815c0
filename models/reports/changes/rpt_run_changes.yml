version: 2

models:
  - name: rpt_run_changes
    description: |
      What moved from a day's previous run to each later one. Dollars are null where there is no price.

      {{ doc("page_rpt_run_changes") }}
    config:
      meta:
        grain: [run_id, operating_day, lse, settlement_point, ufe_zone]
        rulings: [R35]
        kept: {part: comparisons, by: month}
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
        description: '{{ doc("previous_run_id") }}'
      - name: previous_run_type
        data_type: string
        description: '{{ doc("previous_run_type") }}'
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
        description: '{{ doc("previous_aml_mwh") }}'
      - name: aml_mwh
        data_type: decimal(18,9)
        description: AML in the later run. Null if either run is `losses_only`.
      - name: load_change_mwh
        data_type: decimal(18,9)
        description: '{{ doc("load_change_mwh") }}'
      - name: load_change_usd
        data_type: decimal(18,2)
        description: That change at each interval's price.
      - name: distribution_loss_change_mwh
        data_type: decimal(18,9)
        description: '{{ doc("distribution_loss_change_mwh") }}'
      - name: distribution_loss_change_usd
        data_type: decimal(18,2)
        description: That change at each interval's price.
      - name: transmission_loss_change_mwh
        data_type: decimal(18,9)
        description: '{{ doc("transmission_loss_change_mwh") }}'
      - name: transmission_loss_change_usd
        data_type: decimal(18,2)
        description: That change at each interval's price.
      - name: ufe_change_mwh
        data_type: decimal(18,9)
        description: '{{ doc("ufe_change_mwh") }}'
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
