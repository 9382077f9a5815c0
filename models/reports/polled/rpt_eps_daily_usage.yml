version: 2

models:
  - name: rpt_eps_daily_usage
    description: |
      The daily kWh of each ERCOT-read ESI ID in each run, flagged where a run changes it.

      {{ doc("page_rpt_eps_daily_usage") }}
    config:
      meta:
        grain: [run_id, operating_day, esi_id, channel, is_withdrawn]
        protocol: ["11.1.10(1)(b)"]
        rulings: [R35]
        kept: {part: runs, by: month}
        audience: [lse, tdsp]
        posted_if: not_opted_out
    data_tests:
      - unique_key:
          name: rpt_eps_daily_usage_key
          arguments:
            columns: [run_id, operating_day, esi_id, channel, is_withdrawn]
    columns:
      - name: run_id
        data_type: string
        description: '{{ doc("run_id") }}'
      - name: run_type
        data_type: string
        description: '{{ doc("run_type") }}'
      - name: is_latest
        data_type: boolean
        description: Whether this is the day's latest run.
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
      - name: esi_id
        data_type: string
        description: '{{ doc("esi_id") }}'
      - name: channel
        data_type: string
        description: '{{ doc("channel") }}'
      - name: lse
        data_type: string
        description: '{{ doc("lse") }}'
      - name: tdsp
        data_type: string
        description: '{{ doc("tdsp") }}'
      - name: kwh
        data_type: decimal(18,4)
        description: The channel's energy over the day. Null if it is withdrawn.
      - name: previous_kwh
        data_type: decimal(18,4)
        description: The same in the day's run before.
      - name: is_changed
        data_type: boolean
        description: >
          Whether the two differ, so that the LSE and the TDSP are due a new figure. False in a day's first run.
      - name: is_withdrawn
        data_type: boolean
        description: Whether the run before had the channel under this LSE and TDSP, and this one does not.

unit_tests:
  - name: a_later_run_flags_the_daily_kwh_that_it_changes
    description: 1 + 2 MWh is 3000 kWh in both runs. Of the others, one is revised, one is gone and one is new.
    model: rpt_eps_daily_usage
    overrides:
      vars: {from_day: "2024-07-10", to_day: "2024-07-10"}
    given:
      - input: ref('int_run_days')
        format: csv
        rows: |
          operating_day,run_id,run_id_before
          2024-07-10,first,
          2024-07-10,second,first
      - input: ref('int_eps_daily_kwh')
        format: csv
        rows: |
          operating_day,run_id,esi_id,channel,kwh
          2024-07-10,first,SAME,load,3000
          2024-07-10,second,SAME,load,3000
          2024-07-10,first,REVISED,load,4000
          2024-07-10,second,REVISED,load,4500
          2024-07-10,first,GONE,load,5000
          2024-07-10,second,NEW,load,6000
    expect:
      format: csv
      rows: |
        run_id,esi_id,kwh,previous_kwh,is_changed
        first,SAME,3000,,false
        first,REVISED,4000,,false
        first,GONE,5000,,false
        second,SAME,3000,3000,false
        second,REVISED,4500,4000,true
        second,GONE,,5000,true
        second,NEW,6000,,true
