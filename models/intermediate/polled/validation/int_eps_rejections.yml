version: 2

models:
  - name: int_eps_rejections
    description: The retrievals that are rejected for an overlap.
    config:
      meta:
        grain: [meter_id, channel, retrieved_at]
        protocol: ["11.1.4(1)(f)"]
        rulings: [R28]
    columns:
      - name: overlapped_retrieved_at
        description: '{{ doc("overlapped_retrieved_at") }}'
