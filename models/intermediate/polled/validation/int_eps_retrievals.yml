version: 2

models:
  - name: int_eps_retrievals
    description: Each retrieval, with the chain of those that it overlaps.
    config:
      meta:
        grain: [meter_id, channel, retrieved_at]
        rulings: [R28]
    columns:
      - name: start_quarter_hour
        description: '{{ doc("start_quarter_hour") }}'
      - name: stop_quarter_hour
        description: '{{ doc("stop_quarter_hour") }}'
      - name: chain_start
        description: The quarter-hour at which the chain's first retrieval starts.
      - name: chain_stop
        description: The quarter-hour at which its last one stops.
      - name: chain_length
        description: How many retrievals it has.
      - name: last_stop
        description: The latest quarter-hour at which a retrieval that starts earlier stops.
