version: 2

models:
  - name: rpt_exception_counts
    description: |
      The rows of `rpt_exceptions` in each day's latest run, counted by kind.

      {{ doc("page_rpt_exception_counts") }}
    config:
      meta:
        grain: [operating_day, kind]
        rulings: [R35]
        kept: {part: runs, by: month}
    data_tests:
      - unique_key:
          name: rpt_exception_counts_key
          arguments:
            columns: [operating_day, kind]
    columns:
      - name: run_id
        data_type: string
        description: '{{ doc("run_id") }}'
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
      - name: kind
        data_type: string
        description: The kind of exception, as in `rpt_exceptions`.
      - name: exception_count
        data_type: bigint
        description: How many there are.
      - name: example
        data_type: string
        description: The subject and detail of the first, in the order of their text.
