version: 2

models:
  - name: rpt_ercot_variance
    description: |
      Each interval in which a segment differs from ERCOT's by more than the tolerance, or only one side has it.

      {{ doc("page_rpt_ercot_variance") }}
    config:
      meta:
        grain: [run_type, operating_day, interval_number, qse, lse, settlement_point, ufe_zone, profile_id, loss_code, tdsp]
        kept: {part: comparisons, by: day}
    data_tests:
      - unique_key:
          name: rpt_ercot_variance_key
          arguments:
            columns: [run_type, operating_day, interval_number, qse, lse, settlement_point, ufe_zone, profile_id, loss_code, tdsp]
    columns:
      - name: run_id
        data_type: string
        description: Our latest run of the day with ERCOT's run type.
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
      - name: qse
        data_type: string
        description: '{{ doc("qse") }}'
      - name: lse
        data_type: string
        description: '{{ doc("lse") }}'
      - name: settlement_point
        data_type: string
        description: '{{ doc("settlement_point") }}'
      - name: ufe_zone
        data_type: string
        description: '{{ doc("ufe_zone") }}'
      - name: profile_id
        data_type: string
        description: '{{ doc("profile_id") }}'
      - name: loss_code
        data_type: string
        description: '{{ doc("loss_code") }}'
      - name: tdsp
        data_type: string
        description: '{{ doc("tdsp") }}'
      - name: kind
        data_type: string
        description: '{{ doc("variance_kind") }}'
      - name: first_stage
        data_type: string
        description: '{{ doc("first_stage") }}'
      - name: load_mwh
        data_type: decimal(18,9)
        description: '{{ doc("load_mwh") }}'
      - name: ercot_load_mwh
        data_type: decimal(18,9)
        description: '{{ doc("ercot_load_mwh") }}'
      - name: ndlal_mwh
        data_type: decimal(18,9)
        description: '{{ doc("ndlal_mwh") }}'
      - name: ercot_ndlal_mwh
        data_type: decimal(18,9)
        description: '{{ doc("ercot_ndlal_mwh") }}'
      - name: nlal_mwh
        data_type: decimal(18,9)
        description: '{{ doc("nlal_mwh") }}'
      - name: ercot_nlal_mwh
        data_type: decimal(18,9)
        description: '{{ doc("ercot_nlal_mwh") }}'
      - name: aml_mwh
        data_type: decimal(18,9)
        description: '{{ doc("aml_mwh") }}'
      - name: ercot_aml_mwh
        data_type: decimal(18,9)
        description: '{{ doc("ercot_segment_aml_mwh") }}'
      - name: variance_stage
        data_type: string
        description: '{{ doc("variance_stage") }}'
      - name: variance_mwh
        data_type: decimal(18,9)
        description: '{{ doc("segment_variance_mwh") }}'
      - name: price_usd_per_mwh
        data_type: decimal(18,6)
        description: The price at the settlement point, if it was loaded.
      - name: variance_usd
        data_type: decimal(18,6)
        description: The variance at that price.
      - name: ufe_source
        data_type: string
        description: '{{ doc("ufe_source") }}'
      - name: lse_name
        data_type: string
        description: '{{ doc("lse_name") }}'
      - name: qse_name
        data_type: string
        description: '{{ doc("qse_name") }}'
      - name: tdsp_name
        data_type: string
        description: '{{ doc("tdsp_name") }}'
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
