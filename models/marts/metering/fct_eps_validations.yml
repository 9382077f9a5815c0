version: 2

models:
  - name: fct_eps_validations
    description: The tests that ERCOT-polled meters failed. A meter that passed them all has no rows.
    config:
      meta:
        grain: [operating_day, meter_id, channel, validation, detail]
        protocol: ["11.1.2(1)", "11.1.3(1)", "11.1.4(1)"]
        rulings: [R28]
    data_tests:
      - unique_key:
          name: fct_eps_validations_key
          arguments:
            columns: [operating_day, meter_id, channel, validation, detail]
    columns:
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
        description: The test, such as `missing_data`, `overlap` or `clock_drift`.
      - name: paragraph
        data_type: string
        description: The Protocol paragraph that calls for the test.
      - name: first_interval_number
        data_type: int
        description: The first interval that failed, or the first of the retrieval.
      - name: detail
        data_type: string
        description: What was found, against what tolerance.
