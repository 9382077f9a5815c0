version: 2

models:
  - name: rpt_lse_load_postings
    description: |
      Each LSE's load as ERCOT posts it, at the latest runs. A DC tie export has the profile type `DC_TIE`.

      {{ doc("page_rpt_lse_load_postings") }}
    config:
      meta:
        grain: [operating_day, interval_number, lse, qse, settlement_point, ufe_zone, profile_type, loss_code, tdsp]
        protocol: ["11.5.1.1(1)(b)", "11.5.1.1(1)(c)", "11.5.1.1(1)(d)", "11.5.1.1(1)(e)"]
        rulings: [R21, R35]
        kept: {part: runs, by: day}
        audience: [lse, qse]
    data_tests:
      - unique_key:
          name: rpt_lse_load_postings_key
          arguments:
            columns: [operating_day, interval_number, lse, qse, settlement_point, ufe_zone, profile_type, loss_code, tdsp]
    columns:
      - name: run_id
        data_type: string
        description: '{{ doc("run_id") }}'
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
      - name: ufe_zone
        data_type: string
        description: '{{ doc("ufe_zone") }}'
      - name: profile_type
        data_type: string
        description: '{{ doc("profile_type") }}'
      - name: loss_code
        data_type: string
        description: '{{ doc("loss_code") }}'
      - name: tdsp
        data_type: string
        description: '{{ doc("tdsp") }}'
      - name: load_mwh
        data_type: decimal(18,9)
        description: '{{ doc("load_mwh") }}'
      - name: ndlal_mwh
        data_type: decimal(18,9)
        description: '{{ doc("ndlal_mwh") }}'
      - name: nlal_mwh
        data_type: decimal(18,9)
        description: '{{ doc("nlal_mwh") }}'
      - name: ufe_mwh
        data_type: decimal(18,9)
        description: '{{ doc("ufe_mwh") }}'
      - name: aml_mwh
        data_type: decimal(18,9)
        description: '{{ doc("aml_mwh") }}'
