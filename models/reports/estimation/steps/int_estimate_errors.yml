version: 2

models:
  - name: int_estimate_errors
    description: Each day's estimates against the load that arrived later.
    config:
      meta:
        grain: [operating_day, run_type, method, meter_type, weather_zone]
        kept: {part: estimates, by: month}
    columns:
      - name: estimate_count
        description: How many premises were estimated.
      - name: checked_count
        description: How many of those have actual load by now.
      - name: actual_mwh
        description: Their actual load.
      - name: absolute_actual_mwh
        description: The sum of its sizes.
      - name: error_mwh
        description: Their estimates less their actual load.
      - name: absolute_error_mwh
        description: The sum of the sizes of those errors.
