version: 2

models:
  - name: int_read_groups
    description: Reads summed by group and read period.
    config:
      meta:
        grain: [group_id, method, start_date, stop_date]
        protocol: ["11.4.2(1)", "11.4.4.1(1)"]
    columns:
      - name: esi_id_count
        description: How many premises have this group, method and read period.
      - name: kwh
        description: The sum of the group's reads.
      - name: generation_kwh
        description: The sum of what the group sent to the grid over the period.

unit_tests:
  - name: reads_of_one_period_are_summed
    description: 600 + 300 kWh share their dates; the third read does not.
    model: int_read_groups
    given:
      - input: ref('int_profiled_premises')
        format: csv
        rows: |
          group_id,method,start_date,stop_date,kwh,generation_kwh
          1,actual,2024-07-01,2024-07-31,600,40
          1,actual,2024-07-01,2024-07-31,300,
          1,actual,2024-07-02,2024-07-31,50,
      - input: ref('int_premise_groups')
        format: csv
        rows: |
          group_id
          1
    expect:
      format: csv
      rows: |
        start_date,esi_id_count,kwh,generation_kwh
        2024-07-01,2,900,40
        2024-07-02,1,50,
