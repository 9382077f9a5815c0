version: 2

models:
  - name: int_summer_records
    description: The summer's daily kWh of the tested premises.
    config:
      meta:
        grain: [record_id]
        protocol: ["NPRR271(2)(a)"]
        rulings: [R34]
    columns:
      - name: operating_day
        description: '{{ doc("operating_day") }}'
      - name: received_at
        description: '{{ doc("received_at") }}'
      - name: is_deleted
        description: '{{ doc("is_deleted") }}'
      - name: version_id
        description: '{{ doc("version_id") }}'
      - name: record_id
        description: '{{ doc("record_id") }}'
      - name: is_polled
        description: Whether the kWh are a polled meter's, which no one sent.
      - name: summer_year
        description: '{{ doc("summer_year") }}'
      - name: kwh
        description: The day's load.

unit_tests:
  - name: summer_loads_come_from_the_right_tdsp_or_a_polled_meter
    description: Premise 1 has a record. Premise 2 is polled, and only its latest run counts.
    model: int_summer_records
    given:
      - input: ref('int_summer_usage')
        format: csv
        rows: |
          esi_id,operating_day,kwh
          1,2024-06-01,2
      - input: ref('int_eps_daily_kwh')
        format: csv
        rows: |
          run_id,esi_id,operating_day,channel,kwh
          initial,2,2024-09-30,load,7
          final,2,2024-09-30,load,8
          final,2,2024-10-01,load,9
      - input: ref('int_published_runs')
        format: csv
        rows: |
          run_id,from_day,to_day,run_order,is_counted
          initial,2024-09-30,2024-10-01,1,true
          final,2024-09-30,2024-10-01,2,true
      - input: ref('int_tested_spans')
        format: csv
        rows: |
          esi_id
          1
          2
    expect:
      format: csv
      rows: |
        esi_id,kwh
        1,2
        2,8
