version: 2

models:
  - name: rpt_proxy_day_candidates
    description: |
      Every candidate proxy day of both methods, in order of preference. The sums and ranks are null for `nws_proxy`,
      which goes by date alone.

      {{ doc("page_rpt_proxy_day_candidates") }}
    config:
      meta: &meta
        grain: [operating_day, method, weather_zone, proxy_rank]
        protocol: ["11.4.3.3(1)"]
        rulings: [R11, R12, R13]
        audience: [secure]
        posted_if: market_run
    data_tests: [unique_grain]
    columns: &columns
      - name: run_id
        data_type: string
        description: '{{ doc("run_id") }}'
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
      - name: method
        data_type: string
        description: >
          `ws_proxy` or `nws_proxy`.
      - name: weather_zone
        data_type: string
        description: The weather zone, or `ALL` for `nws_proxy`, whose list is the same everywhere.
      - name: proxy_rank
        data_type: int
        description: '{{ doc("proxy_rank") }}'
      - name: proxy_day
        data_type: date
        description: '{{ doc("proxy_day") }}'
      - name: magnitude_sum
        data_type: decimal(18,8)
        description: '{{ doc("magnitude_sum") }}'
      - name: shape_sum
        data_type: decimal(18,8)
        description: '{{ doc("shape_sum") }}'
      - name: magnitude_rank
        data_type: int
        description: '{{ doc("magnitude_rank") }}'
      - name: shape_rank
        data_type: int
        description: '{{ doc("shape_rank") }}'
      - name: score
        data_type: int
        description: '{{ doc("score") }}'
      - name: esi_id_count
        data_type: bigint
        description: How many ESI IDs were estimated from this day by this method.

  - name: draft_rpt_proxy_day_candidates
    description: The SQL of `rpt_proxy_day_candidates`, and its rows before the audits.
    config:
      meta: *meta
    data_tests:
      - unique_key:
          name: rpt_proxy_day_candidates_key
          arguments:
            columns: [operating_day, method, weather_zone, proxy_rank]
    columns: *columns
