version: 2

models:
  - name: rpt_monthly_tdsp_loads
    description: |
      The monthly report of each TDSP's load, at the latest runs.

      {{ doc("page_rpt_monthly_tdsp_loads") }}
    config:
      meta:
        grain: [operating_day, interval_number, tdsp]
        protocol: ["11.5.1.2(3)"]
        rulings: [R21, R35]
        kept: {part: runs, by: month}
        audience: [tdsp, public_from_nprr1239]
        posted_if: market_run
    data_tests:
      - unique_key:
          name: rpt_monthly_tdsp_loads_key
          arguments:
            columns: [operating_day, interval_number, tdsp]
    columns:
      - name: run_id
        data_type: string
        description: '{{ doc("run_id") }}'
      - name: year
        data_type: int
        description: '{{ doc("year") }}'
      - name: month
        data_type: int
        description: '{{ doc("month") }}'
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
      - name: interval_number
        data_type: int
        description: '{{ doc("interval_number") }}'
      - name: interval_start_utc
        data_type: timestamp
        description: '{{ doc("interval_start_utc") }}'
      - name: tdsp
        data_type: string
        description: '{{ doc("tdsp") }}'
      - name: aml_less_exports_mwh
        data_type: decimal(18,9)
        description: '{{ doc("aml_less_exports_mwh") }}'
