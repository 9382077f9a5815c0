version: 2

models:
  - name: rpt_missing_consumption
    description: |
      The active ESI IDs with neither interval usage nor a meter read for the 38 days before the report's date.

      {{ doc("page_rpt_missing_consumption") }}
    config:
      meta:
        grain: [esi_id]
        protocol: ["11.2.2(3)(c)"]
        audience: [tdsp]
    data_tests:
      - unique_key:
          name: rpt_missing_consumption_key
          arguments:
            columns: [esi_id]
    columns:
      - name: report_date
        data_type: date
        description: '{{ doc("report_date") }}'
      - name: esi_id
        data_type: string
        description: '{{ doc("esi_id") }}'
      - name: tdsp
        data_type: string
        description: '{{ doc("tdsp") }}'
      - name: lse
        data_type: string
        description: '{{ doc("lse") }}'
      - name: profile_id
        data_type: string
        description: '{{ doc("profile_id") }}'
      - name: last_data_day
        data_type: date
        description: The last day that has data. Null if none has.
      - name: missing_since
        data_type: date
        description: The first day of the gap.
      - name: days_missing
        data_type: int
        description: The days from then until the report's date, which does not count.

unit_tests:
  - name: consumption_is_missing_after_38_days
    description: >
      24 June to 31 July are 38 days, so data up to 23 June is too old and up to 24 June is not. Premise 3 has no
      load, and its switch does not restart the count. Premise 4's reconnection does, and 5 is no longer active.
    model: rpt_missing_consumption
    overrides:
      vars: {today: "2024-08-01"}
    given:
      - input: ref('int_service_spans')
        format: csv
        rows: |
          esi_id,start_date,stop_date,status
          1,2024-01-01,,active
          2,2024-01-01,,active
          3,2024-06-01,2024-07-20,active
          3,2024-07-20,,active
          4,2024-01-01,2024-07-01,active
          4,2024-07-01,2024-07-20,de_energized
          4,2024-07-20,,active
          5,2024-01-01,2024-08-01,active
          POLLED,2024-01-01,,active
          ONCE_POLLED,2024-01-01,,active
      - input: ref('stg_eps_esi_ids')
        format: csv
        rows: |
          esi_id,start_date,stop_date
          POLLED,2024-01-01,
          ONCE_POLLED,2024-01-01,2024-06-01
      - input: ref('stg_meter_reads')
        format: csv
        rows: |
          esi_id,start_date,stop_date
          1,2024-05-24,2024-06-24
      - input: ref('int_usage_ends')
        format: csv
        rows: |
          esi_id,operating_day
          2,2024-06-24
    expect:
      format: csv
      rows: |
        esi_id,last_data_day,missing_since,days_missing
        1,2024-06-23,2024-06-24,38
        3,,2024-06-01,61
        ONCE_POLLED,2024-05-31,2024-06-01,61
