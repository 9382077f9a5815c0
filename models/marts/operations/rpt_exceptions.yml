version: 2

models:
  - name: rpt_exceptions
    description: Everything that a run reports without stopping.
    config:
      meta:
        grain: [operating_day, kind, subject, detail]
        rulings: [R2, R11, R20, R26]
    data_tests:
      - unique_key:
          name: rpt_exceptions_key
          arguments:
            columns: [operating_day, kind, subject, detail]
    columns:
      - name: run_id
        data_type: string
        description: '{{ doc("run_id") }}'
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
      - name: kind
        data_type: string
        description: What sort of exception it is, such as `service_overlap` or `large_ufe`.
      - name: subject
        data_type: string
        description: The ESI ID, resource, zone or other thing concerned.
      - name: detail
        data_type: string
        description: What was found, and what the run did about it.
