version: 2

models:
  - name: int_summer_usage
    description: The tested premises' interval records of each summer.
    config:
      meta:
        grain: [record_id]
        kept: {part: usage, by: month}

unit_tests:
  - name: summer_usage_is_a_tested_premises_load_from_june
    description: Of premise 1's records, only the load of 1 June counts. Premise 3 is not tested.
    model: int_summer_usage
    given:
      - input: ref('int_sent_loads')
        format: csv
        rows: |
          esi_id,operating_day,kwh
          1,2024-05-31,1
          1,2024-06-01,2
          3,2024-06-01,6
      - input: ref('int_tested_spans')
        format: csv
        rows: |
          esi_id
          1
    expect:
      format: csv
      rows: |
        esi_id,kwh
        1,2
