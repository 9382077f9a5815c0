version: 2

models:
  - name: int_eps_retrieval_validations
    description: The failed tests of whole retrievals.
    config:
      meta:
        grain: [operating_day, meter_id, channel, validation, detail]
        protocol: ["11.1.2(1)", "11.1.3(1)", "11.1.4(1)(f)", "11.1.4(1)(g)", "11.1.4(1)(h)"]
        rulings: [R28]
    columns:
      - name: validation
        description: '{{ doc("validation") }}'
      - name: paragraph
        description: '{{ doc("paragraph") }}'
      - name: first_interval_number
        description: '{{ doc("first_interval_number") }}'
      - name: detail
        description: '{{ doc("validation_detail") }}'
