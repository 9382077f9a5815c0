version: 2

models:
  - name: rpt_ercot_variance_days
    description: |
      The outcome for each LSE, on each day and run type that ERCOT gave figures for.

      {{ doc("page_rpt_ercot_variance_days") }}
    config:
      meta:
        grain: [run_type, operating_day, lse]
        kept: {part: comparisons, by: month}
    data_tests:
      - unique_key:
          name: rpt_ercot_variance_days_key
          arguments:
            columns: [run_type, operating_day, lse]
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
      - name: lse
        data_type: string
        description: '{{ doc("lse") }}'
      - name: status
        data_type: string
        description: "`agrees` or `differs`; `no_run` if we have none of that type; `no_ercot_figures` for an LSE of a `market` run that ERCOT's files never name."
      - name: variance_count
        data_type: bigint
        description: The rows in `rpt_ercot_variance`. Null where nothing was compared.
      - name: variance_mwh
        data_type: decimal(18,9)
        description: Their sum, ours less ERCOT's.
      - name: variance_usd
        data_type: decimal(18,2)
        description: Their value. Null if any of them has no price.
      - name: ufe_source
        data_type: string
        description: '{{ doc("ufe_source") }}'
      - name: lse_name
        data_type: string
        description: '{{ doc("lse_name") }}'
