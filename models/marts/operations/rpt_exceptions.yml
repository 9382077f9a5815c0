version: 2

models:
  - name: rpt_exceptions
    description: |
      Everything that a run reports without stopping.

      {{ doc("page_rpt_exceptions") }}
    config:
      meta: &meta
        grain: [operating_day, kind, subject, detail]
        rulings: [R2, R11, R20, R26]
    data_tests: [unique_grain]
    columns: &columns
      - name: run_id
        data_type: string
        description: '{{ doc("run_id") }}'
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
      - name: kind
        data_type: string
        description: '{{ doc("exception_kind") }}'
      - name: subject
        data_type: string
        description: '{{ doc("exception_subject") }}'
      - name: detail
        data_type: string
        description: '{{ doc("exception_detail") }}'

  - name: draft_rpt_exceptions
    description: The SQL of `rpt_exceptions`, and its rows before the audits.
    config:
      meta: *meta
    data_tests:
      - unique_key:
          name: rpt_exceptions_key
          arguments:
            columns: [operating_day, kind, subject, detail]
    columns: *columns
