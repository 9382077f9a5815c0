version: 2

models:
  - name: int_segment_variances
    description: The intervals in which our segments and ERCOT's differ.
    config:
      meta:
        grain: [operating_day, run_type, interval_number, qse, lse, settlement_point, ufe_zone, profile_id, loss_code, tdsp]
    columns:
      - name: interval_number
        description: '{{ doc("interval_number") }}'
      - name: load_mwh
        description: '{{ doc("load_mwh") }}'
      - name: ercot_load_mwh
        description: '{{ doc("ercot_load_mwh") }}'
      - name: load_variance_mwh
        description: '{{ doc("load_variance_mwh") }}'
      - name: ndlal_mwh
        description: '{{ doc("ndlal_mwh") }}'
      - name: ercot_ndlal_mwh
        description: '{{ doc("ercot_ndlal_mwh") }}'
      - name: ndlal_variance_mwh
        description: '{{ doc("ndlal_variance_mwh") }}'
      - name: nlal_mwh
        description: '{{ doc("nlal_mwh") }}'
      - name: ercot_nlal_mwh
        description: '{{ doc("ercot_nlal_mwh") }}'
      - name: nlal_variance_mwh
        description: '{{ doc("nlal_variance_mwh") }}'
      - name: aml_mwh
        description: '{{ doc("aml_mwh") }}'
      - name: ercot_aml_mwh
        description: '{{ doc("ercot_segment_aml_mwh") }}'
      - name: aml_variance_mwh
        description: '{{ doc("aml_variance_mwh") }}'
      - name: kind
        description: '{{ doc("variance_kind") }}'
      - name: first_stage
        description: '{{ doc("first_stage") }}'
      - name: variance_stage
        description: '{{ doc("variance_stage") }}'
      - name: variance_mwh
        description: '{{ doc("segment_variance_mwh") }}'
