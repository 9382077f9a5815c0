version: 2

models:
  - name: int_market_exceptions
    description: What is reported about weather, generation and UFE.
    config:
      meta:
        grain: [operating_day, kind, subject, detail]
        rulings: [R11, R26]
    columns:
      - name: operating_day
        description: '{{ doc("operating_day") }}'
      - name: kind
        description: '{{ doc("exception_kind") }}'
      - name: subject
        description: '{{ doc("exception_subject") }}'
      - name: detail
        description: '{{ doc("exception_detail") }}'
