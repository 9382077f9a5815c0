version: 2

models:
  - name: int_proxy_segment_days
    description: The proxy days' records, summed by segment in wide rows.
    config:
      meta:
        grain: [segment_id, proxy_interval_count]
        protocol: ["11.4.3.1(1)(f)", "11.4.3.2(1)(a)"]
        rulings: [R14]
    columns:
      - name: proxy_interval_count
        description: '{{ doc("proxy_interval_count") }}'
