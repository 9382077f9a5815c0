version: 2

models:
  - name: int_eps_exceptions
    description: What a run reports about ERCOT-polled meters.
    config:
      meta:
        grain: [operating_day, kind, subject, detail]
        protocol: ["11.1.5(3)"]
        rulings: [R28, R32, R33]
        stand_in:
          operating_day: date
          kind: string
          subject: string
          detail: string
    columns:
      - name: kind
        description: '{{ doc("exception_kind") }}'
      - name: subject
        description: '{{ doc("exception_subject") }}'
      - name: detail
        description: '{{ doc("exception_detail") }}'
