version: 2

models:
  - name: fct_eps_point_intervals
    description: |
      Each channel of each metering point after editing, estimation and loss compensation.

      {{ doc("page_fct_eps_point_intervals") }}
    config:
      meta: &meta
        grain: [operating_day, interval_number, point_id, channel]
        protocol: ["11.1.4(2)", "11.1.5(1)", "11.1.11(1)(c)"]
        rulings: [R28, R29]
    data_tests: [unique_grain]
    columns: &columns
      - name: run_id
        data_type: string
        description: '{{ doc("run_id") }}'
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
      - name: interval_number
        data_type: int
        description: '{{ doc("interval_number") }}'
      - name: interval_start_utc
        data_type: timestamp
        description: '{{ doc("interval_start_utc") }}'
      - name: site_id
        data_type: string
        description: '{{ doc("site_id") }}'
      - name: tdsp
        data_type: string
        description: '{{ doc("tdsp") }}'
      - name: point_id
        data_type: string
        description: '{{ doc("point_id") }}'
      - name: channel
        data_type: string
        description: '{{ doc("eps_channel") }}'
      - name: value_source
        data_type: string
        description: '{{ doc("value_source") }}'
      - name: meter_id
        data_type: string
        description: The meter that gave the value, if one did.
      - name: proxy_day
        data_type: date
        description: The day that a `same_weekday` value was taken from.
      - name: metered_mwh
        data_type: decimal(18,9)
        description: '{{ doc("metered_mwh") }}'
      - name: compensation_pct
        data_type: double
        description: The compensation applied, in percent. It is 0 for a meter that compensates internally.
      - name: compensated_mwh
        data_type: decimal(18,9)
        description: The value that is netted.
      - name: scada_mwh
        data_type: decimal(18,9)
        description: SCADA for the same interval, where it was supplied.

  - name: draft_fct_eps_point_intervals
    description: The SQL of `fct_eps_point_intervals`, and its rows before the audits.
    config:
      meta: *meta
    data_tests:
      - unique_key:
          name: fct_eps_point_intervals_key
          arguments:
            columns: [operating_day, interval_number, point_id, channel]
    columns: *columns
