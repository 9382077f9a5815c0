version: 2

models:
  - name: fct_eps_validations
    description: |
      The tests that ERCOT-polled meters failed. A meter that passed them all has no rows.

      {{ doc("page_fct_eps_validations") }}
    config:
      meta: &meta
        grain: [operating_day, meter_id, channel, validation, detail]
        protocol: ["11.1.2(1)", "11.1.3(1)", "11.1.4(1)"]
        rulings: [R28]
    data_tests: [unique_grain]
    columns: &columns
      - name: run_id
        data_type: string
        description: '{{ doc("run_id") }}'
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
      - name: site_id
        data_type: string
        description: '{{ doc("site_id") }}'
      - name: point_id
        data_type: string
        description: '{{ doc("point_id") }}'
      - name: meter_id
        data_type: string
        description: '{{ doc("meter_id") }}'
      - name: channel
        data_type: string
        description: '{{ doc("eps_channel") }}'
      - name: validation
        data_type: string
        description: '{{ doc("validation") }}'
      - name: paragraph
        data_type: string
        description: '{{ doc("paragraph") }}'
      - name: first_interval_number
        data_type: int
        description: '{{ doc("first_interval_number") }}'
      - name: detail
        data_type: string
        description: '{{ doc("validation_detail") }}'

  - name: draft_fct_eps_validations
    description: The SQL of `fct_eps_validations`, and its rows before the audits.
    config:
      meta: *meta
    data_tests:
      - unique_key:
          name: fct_eps_validations_key
          arguments:
            columns: [operating_day, meter_id, channel, validation, detail]
    columns: *columns
