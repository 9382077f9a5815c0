version: 2

models:
  - name: rpt_watched_days
    description: |
      Whether the watch list covers each day.

      {{ doc("page_rpt_watched_days") }}
    config:
      meta:
        grain: [operating_day]
        rulings: [R43]
        kept: {part: comparisons, by: month}
    data_tests:
      - unique_key:
          name: rpt_watched_days_key
          arguments:
            columns: [operating_day]
    columns:
      - name: run_id
        data_type: string
        description: '{{ doc("run_id") }}'
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
      - name: is_watched
        data_type: boolean
        description: False if the day's run is in `market` scope, and has more premises than the var `watch_most_premises`.

unit_tests:
  - name: only_a_large_market_is_not_watched
    description: >
      With a limit of 10 premises, a market of 10 is watched and one of 11 is not. A retailer is, whatever its size.
    model: rpt_watched_days
    overrides:
      vars: {watch_most_premises: 10, from_day: "2024-11-01", to_day: "2024-11-03"}
    given:
      - input: ref('rpt_latest_runs')
        format: csv
        rows: |
          run_id,operating_day,scope
          r,2024-11-01,market
          r,2024-11-02,market
          r,2024-11-03,participant
      - input: source('published', 'rpt_esi_id_counts')
        format: csv
        rows: |
          run_id,operating_day,esi_id_count
          r,2024-11-01,10
          r,2024-11-02,5
          r,2024-11-02,6
          r,2024-11-03,99
      - input: ref('rpt_esi_id_counts')
        rows: []
    expect:
      format: csv
      rows: |
        operating_day,is_watched
        2024-11-01,true
        2024-11-02,false
        2024-11-03,true
