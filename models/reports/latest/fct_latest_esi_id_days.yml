version: 2

models:
  - name: fct_latest_esi_id_days
    description: |
      The rows of `fct_esi_id_days` from each day's latest run.

      {{ doc("page_fct_latest_esi_id_days") }}
    config:
      meta:
        grain: [operating_day, esi_id]
        rulings: [R35]
        kept: {part: runs, by: day}
    data_tests:
      - unique_key:
          name: fct_latest_esi_id_days_key
          arguments:
            columns: [operating_day, esi_id]
    columns:
      - name: run_id
        data_type: string
        description: '{{ doc("run_id") }}'
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
      - name: esi_id
        data_type: string
        description: '{{ doc("esi_id") }}'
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
      - name: load_type
        data_type: string
        description: '{{ doc("load_type") }}'
      - name: method
        data_type: string
        description: '{{ doc("method") }}'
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
      - name: export_mwh
        data_type: decimal(18,9)
        description: '{{ doc("export_mwh") }}'
      - name: proxy_day
        data_type: date
        description: '{{ doc("proxy_day") }}'
      - name: record_kwh
        data_type: decimal(18,4)
        description: '{{ doc("record_kwh") }}'
      - name: read_start_date
        data_type: date
        description: '{{ doc("read_start_date") }}'
      - name: read_stop_date
        data_type: date
        description: '{{ doc("read_stop_date") }}'
      - name: read_kwh
        data_type: decimal(18,4)
        description: '{{ doc("read_kwh") }}'
      - name: read_generation_kwh
        data_type: decimal(18,4)
        description: '{{ doc("read_generation_kwh") }}'
      - name: period_profile_kwh
        data_type: decimal(18,4)
        description: '{{ doc("period_profile_kwh") }}'
      - name: day_profile_kwh
        data_type: decimal(18,4)
        description: '{{ doc("day_profile_kwh") }}'
      - name: profile_scale
        data_type: double
        description: '{{ doc("profile_scale") }}'
      - name: source_file_id
        data_type: int
        description: '{{ doc("source_file_id") }}'
      - name: source_line
        data_type: bigint
        description: '{{ doc("source_line") }}'
      - name: export_file_id
        data_type: int
        description: '{{ doc("export_file_id") }}'
      - name: export_line
        data_type: bigint
        description: '{{ doc("export_line") }}'
      - name: segment_key
        data_type: string
        description: '{{ doc("segment_key") }}'
