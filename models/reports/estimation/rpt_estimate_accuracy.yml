version: 2

models:
  - name: rpt_estimate_accuracy
    description: |
      The error of estimates against the load that arrived later, over each day's latest run of each type.

      {{ doc("page_rpt_estimate_accuracy") }}
    config:
      meta:
        grain: [run_type, method, meter_type, weather_zone]
        protocol: ["11.4.1(1)"]
    data_tests:
      - unique_key:
          name: rpt_estimate_accuracy_key
          arguments:
            columns: [run_type, method, meter_type, weather_zone]
    columns:
      - name: run_type
        data_type: string
        description: '{{ doc("run_type") }}'
      - name: method
        data_type: string
        description: '{{ doc("method") }}'
      - name: meter_type
        data_type: string
        description: '{{ doc("meter_type") }}'
      - name: weather_zone
        data_type: string
        description: '{{ doc("weather_zone") }}'
      - name: estimate_count
        data_type: bigint
        description: The premise-days that were estimated.
      - name: checked_count
        data_type: bigint
        description: Those whose actual load has arrived. The other columns rest on these, and are null if there are none.
      - name: actual_mwh
        data_type: decimal(28,9)
        description: Their actual load, before exports and losses.
      - name: error_mwh
        data_type: decimal(28,9)
        description: The estimates less the actual load.
      - name: absolute_error_mwh
        data_type: decimal(28,9)
        description: The sum of each premise-day's error without its sign.
      - name: bias_percent
        data_type: double
        description: "`error_mwh` as a percentage of the actual load."
      - name: absolute_error_percent
        data_type: double
        description: "`absolute_error_mwh` as a percentage of the actual load."
