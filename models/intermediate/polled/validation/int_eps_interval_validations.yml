version: 2

models:
  - name: int_eps_interval_validations
    description: The failed tests of a meter's intervals.
    config:
      meta:
        grain: [operating_day, meter_id, channel, validation]
        protocol: ["11.1.4(1)(a)", "11.1.4(1)(b)", "11.1.4(1)(c)", "11.1.4(1)(d)", "11.1.4(1)(e)", "11.1.4(1)(i)"]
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
