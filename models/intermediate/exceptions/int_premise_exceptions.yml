version: 2

models:
  - name: int_premise_exceptions
    description: What is reported about premises and their meter data.
    config:
      meta:
        grain: [operating_day, kind, subject, detail]
        protocol: ["13.1.1(5)"]
        rulings: [R2, R20]
    columns:
      - name: kind
        description: '{{ doc("exception_kind") }}'
      - name: subject
        description: '{{ doc("exception_subject") }}'
      - name: detail
        description: '{{ doc("exception_detail") }}'
