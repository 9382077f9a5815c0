version: 2

models:
  - name: rpt_posting_days
    description: |
      The run that is posted for each day, and whether its market-wide data is public.

      {{ doc("page_rpt_posting_days") }}
    config:
      meta:
        grain: [operating_day]
        protocol: ["11.5.1.2(1)", "11.5.1.2(2)", "11.5.2.2(1)"]
        rulings: [R32, R35]
    data_tests:
      - unique_key:
          name: rpt_posting_days_key
          arguments:
            columns: [operating_day]
    columns:
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
      - name: run_id
        data_type: string
        description: '{{ doc("run_id") }}'
      - name: run_type
        data_type: string
        description: '{{ doc("run_type") }}'
      - name: is_public
        data_type: boolean
        description: True if NPRR1239 is in effect on the day.
      - name: scope
        data_type: string
        description: '{{ doc("scope") }}'
