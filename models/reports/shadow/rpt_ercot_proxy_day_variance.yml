version: 2

models:
  - name: rpt_ercot_proxy_day_variance
    description: |
      The ranks at which the proxy day of a day's latest run is not ERCOT's.

      {{ doc("page_rpt_ercot_proxy_day_variance") }}
    config:
      meta:
        grain: [operating_day, weather_zone, proxy_rank]
        kept: {part: comparisons, by: month}
    data_tests:
      - unique_key:
          name: rpt_ercot_proxy_day_variance_key
          arguments:
            columns: [operating_day, weather_zone, proxy_rank]
    columns:
      - name: run_id
        data_type: string
        description: '{{ doc("run_id") }}'
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
      - name: weather_zone
        data_type: string
        description: '{{ doc("weather_zone") }}'
      - name: proxy_rank
        data_type: int
        description: '{{ doc("proxy_rank") }}'
      - name: proxy_day
        data_type: date
        description: The run's proxy day, if it has one of this rank.
      - name: ercot_proxy_day
        data_type: date
        description: ERCOT's proxy day, if it has one of this rank.
