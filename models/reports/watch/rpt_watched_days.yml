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
