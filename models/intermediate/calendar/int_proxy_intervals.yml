version: 2

models:
  - name: int_proxy_intervals
    description: The interval of a proxy day that stands for each of the run's intervals.
    config:
      meta:
        grain: [operating_day, interval_number, proxy_interval_count]
        rulings: [R14]
