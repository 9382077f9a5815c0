version: 2

models:
  - name: int_loads_at_stake
    description: The daily load that a difference in registration puts at stake.
    config:
      meta:
        grain: [esi_id, operating_day]
    columns:
      - name: load_kwh
        description: The day's metered load.

unit_tests:
  - name: an_interval_record_comes_before_a_read_and_ercots_before_ours
    description: >
      On 1 July ERCOT has 12 kWh, and on 2 July only we have 9. On 3 July there are only reads, and the one that was
      received last has 300 kWh in 30 days.
    model: int_loads_at_stake
    given:
      - input: ref('int_registration_differences')
        rows: [{esi_id: A}]
      - input: ref('int_days')
        rows: [{operating_day: 2024-07-01}, {operating_day: 2024-07-02}, {operating_day: 2024-07-03}]
      - input: ref('int_compared_usage')
        format: csv
        rows: |
          side,esi_id,operating_day,channel,day_kwh
          our,A,2024-07-01,load,11
          ercot,A,2024-07-01,load,12
          our,A,2024-07-02,load,9
          ercot,A,2024-07-02,generation,4
          ercot,B,2024-07-01,load,50
      - input: ref('int_compared_reads')
        format: csv
        rows: |
          side,esi_id,start_date,stop_date,kwh,read_days,received_at
          ercot,A,2024-06-15,2024-07-15,300,30,2024-07-20 00:00:00
          ercot,A,2024-06-25,2024-07-15,900,20,2024-07-16 00:00:00
    expect:
      format: csv
      rows: |
        esi_id,operating_day,load_kwh
        A,2024-07-01,12
        A,2024-07-02,9
        A,2024-07-03,10
