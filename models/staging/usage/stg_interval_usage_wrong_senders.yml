version: 2

models:
  - name: stg_interval_usage_wrong_senders
    description: The run's interval records that another TDSP than the premise's sent.
    config:
      meta:
        grain: [record_id]
        protocol: ["11.2.2(3)(b)"]
    columns:
      - name: data_day
        description: '{{ doc("data_day") }}'
