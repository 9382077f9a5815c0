version: 2

models:
  - name: int_eps_daily_kwh
    description: The daily kWh of each polled ESI ID, in every run.
    config:
      meta:
        grain: [run_id, operating_day, esi_id, channel]
        protocol: ["11.1.10(1)(b)"]
    columns:
      - name: lse
        description: '{{ doc("lse") }}'
      - name: tdsp
        description: '{{ doc("tdsp") }}'
      - name: kwh
        description: The day's energy on the channel.

unit_tests:
  - name: a_days_intervals_add_up_by_run_and_channel
    description: 1 and 2 MWh of load are 3,000 kWh.
    model: int_eps_daily_kwh
    given:
      - input: source('published', 'fct_eps_esi_id_intervals')
        format: csv
        rows: |
          operating_day,run_id,esi_id,channel,energy_mwh
          2024-07-10,first,A,load,1
          2024-07-10,first,A,load,2
          2024-07-10,first,A,generation,0.007
          2024-07-10,second,A,load,4.5
    expect:
      format: csv
      rows: |
        run_id,channel,kwh
        first,load,3000
        first,generation,7
        second,load,4500
