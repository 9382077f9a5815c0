version: 2

models:
  - name: int_proxy_day_exceptions
    description: The weather zones that need ERCOT's proxy days and have none.
    config:
      meta:
        grain: [operating_day, subject]
    columns:
      - name: kind
        description: '{{ doc("exception_kind") }}'
      - name: subject
        description: '{{ doc("exception_subject") }}'
      - name: detail
        description: '{{ doc("exception_detail") }}'
