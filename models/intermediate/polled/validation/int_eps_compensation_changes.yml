version: 2

models:
  - name: int_eps_compensation_changes
    description: Compensation values that change more than once a year.
    config:
      meta:
        grain: [operating_day, point_id]
        protocol: ["11.1.5(3)"]
    columns:
      - name: operating_day
        description: '{{ doc("operating_day") }}'
      - name: last_changed_on
        description: '{{ doc("last_changed_on") }}'

unit_tests:
  - name: a_second_change_within_a_year_is_reported
    description: >
      SOON changed in March and again in July. YEARLY last changed exactly 12 months before, FIRST changes for the
      first time, and SAME only repeats its value.
    model: int_eps_compensation_changes
    given:
      - input: ref('stg_eps_compensation')
        format: csv
        rows: |
          point_id,start_date,compensation_pct
          SOON,2020-01-01,1
          SOON,2024-03-01,2
          SOON,2024-07-10,3
          YEARLY,2020-01-01,1
          YEARLY,2023-07-10,2
          YEARLY,2024-07-10,3
          FIRST,2024-03-01,1
          FIRST,2024-07-10,2
          SAME,2020-01-01,1
          SAME,2024-03-01,2
          SAME,2024-07-10,2
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day,twelve_months_before
          2024-07-10,2023-07-10
    expect:
      format: csv
      rows: |
        point_id,last_changed_on
        SOON,2024-03-01
