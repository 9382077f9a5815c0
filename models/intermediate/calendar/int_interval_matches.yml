version: 2

models:
  - name: int_interval_matches
    description: The interval of a proxy day that stands for each interval of a day, by the lengths of the two.
    config:
      meta:
        grain: [interval_count, interval_number, proxy_interval_count]
        rulings: [R14]
    columns:
      - name: proxy_interval_count
        description: '{{ doc("proxy_interval_count") }}'
      - name: proxy_interval_number
        description: '{{ doc("proxy_interval_number") }}'

unit_tests:
  - name: proxy_intervals_match_by_clock_time
    description: >
      On a 96-interval day, interval 9 is 02:00. A spring proxy lacks that hour and gives 01:00 (5) again; an
      autumn one has it at 13. Interval 9 of an autumn day is the second 01:00, and of a spring day 03:00.
    model: int_interval_matches
    given:
      - input: ref('int_clock_intervals')
        format: csv
        rows: |
          interval_count,interval_number,clock_interval
          96,8,8
          96,9,9
          100,10,6
          92,11,15
    expect:
      format: csv
      rows: |
        interval_number,proxy_interval_count,proxy_interval_number
        8,92,8
        8,96,8
        8,100,8
        9,92,5
        9,96,9
        9,100,13
        10,92,6
        10,96,6
        10,100,10
        11,92,11
        11,96,15
        11,100,19
