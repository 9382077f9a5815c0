version: 2

models:
  - name: int_doubtful_loads
    description: What suggests a slip in the inputs.
    config:
      meta:
        grain: [operating_day, kind, subject]
    columns:
      - name: operating_day
        description: '{{ doc("operating_day") }}'
      - name: kind
        description: '{{ doc("exception_kind") }}'
      - name: subject
        description: '{{ doc("exception_subject") }}'
      - name: detail
        description: '{{ doc("exception_detail") }}'
