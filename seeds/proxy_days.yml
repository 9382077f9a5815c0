version: 2

seeds:
  - name: proxy_days
    description: >
      Every eligible weather-sensitive proxy day, ranked. `ercot-das proxy-days` writes it. The copy in the
      repository belongs to the invented demo market; `ercot-das settle` makes its own for each run.
    config:
      meta:
        protocol: ["11.4.3.1(1)"]
        rulings: [R11, R12]
      column_types:
        operating_day: date
        weather_zone: string
        proxy_rank: int
        proxy_day: date
        magnitude_sum: decimal(18,8)
        shape_sum: decimal(18,8)
        magnitude_rank: int
        shape_rank: int
        score: int
    columns:
      - {name: operating_day, description: '{{ doc("operating_day") }}'}
      - {name: weather_zone, description: '{{ doc("weather_zone") }}'}
      - {name: proxy_rank, description: '{{ doc("proxy_rank") }}'}
      - {name: proxy_day, description: '{{ doc("proxy_day") }}'}
      - {name: magnitude_sum, description: '{{ doc("magnitude_sum") }}'}
      - {name: shape_sum, description: '{{ doc("shape_sum") }}'}
      - {name: magnitude_rank, description: '{{ doc("magnitude_rank") }}'}
      - {name: shape_rank, description: '{{ doc("shape_rank") }}'}
      - {name: score, description: '{{ doc("score") }}'}

  - name: proxy_day_checksums
    description: What `proxy_days` was selected from, for each day. An audit compares it with what the run sees.
    config:
      column_types:
        operating_day: date
        weather_checksum: bigint
        candidate_count: int
    columns:
      - {name: operating_day, description: '{{ doc("operating_day") }}'}
      - {name: weather_checksum, description: '{{ doc("weather_checksum") }}'}
      - {name: candidate_count, description: The number of rows that `proxy_days` has for the day.}
