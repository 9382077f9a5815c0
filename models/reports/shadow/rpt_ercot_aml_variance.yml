version: 2

models:
  - name: rpt_ercot_aml_variance
    description: |
      Each interval in which our AML in a load zone differs from ERCOT's posting by more than the tolerance.

      {{ doc("page_rpt_ercot_aml_variance") }}
    config:
      meta:
        grain: [run_type, operating_day, interval_number, lse, qse, settlement_point]
        kept: {part: comparisons, by: month}
    data_tests:
      - unique_key:
          name: rpt_ercot_aml_variance_key
          arguments:
            columns: [run_type, operating_day, interval_number, lse, qse, settlement_point]
    columns:
      - name: run_id
        data_type: string
        description: Our latest run of the day with ERCOT's run type, if there is one.
      - name: run_type
        data_type: string
        description: '{{ doc("run_type") }}'
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
      - name: interval_number
        data_type: int
        description: '{{ doc("interval_number") }}'
      - name: interval_start_utc
        data_type: timestamp
        description: '{{ doc("interval_start_utc") }}'
      - name: lse
        data_type: string
        description: '{{ doc("lse") }}'
      - name: qse
        data_type: string
        description: '{{ doc("qse") }}'
      - name: settlement_point
        data_type: string
        description: '{{ doc("settlement_point") }}'
      - name: aml_mwh
        data_type: decimal(18,9)
        description: Our AML, if the run has any there.
      - name: ercot_aml_mwh
        data_type: decimal(18,9)
        description: '{{ doc("ercot_posted_aml_mwh") }}'
      - name: variance_mwh
        data_type: decimal(18,9)
        description: '{{ doc("load_zone_variance_mwh") }}'
      - name: price_usd_per_mwh
        data_type: decimal(18,6)
        description: The price at the settlement point, if it was loaded.
      - name: variance_usd
        data_type: decimal(18,6)
        description: The variance at that price.
      - name: lse_name
        data_type: string
        description: '{{ doc("lse_name") }}'
      - name: qse_name
        data_type: string
        description: '{{ doc("qse_name") }}'
      - name: interval_key
        data_type: bigint
        description: '{{ doc("interval_key") }}'
      - name: next_run_type
        data_type: string
        description: '{{ doc("next_statement_run_type") }}'
      - name: next_run_day
        data_type: date
        description: '{{ doc("next_run_day") }}'
      - name: last_dispute_day
        data_type: date
        description: '{{ doc("statement_dispute_day") }}'
      - name: next_run_day_source
        data_type: string
        description: '{{ doc("date_source") }}'
      - name: last_dispute_day_source
        data_type: string
        description: '{{ doc("date_source") }}'
      - name: is_plain_price
        data_type: boolean
        description: '{{ doc("is_plain_price") }}'
