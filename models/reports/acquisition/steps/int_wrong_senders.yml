version: 2

models:
  - name: int_wrong_senders
    description: The interval usage that came from the wrong TDSP, over all days.
    config:
      meta:
        grain: [record_id]
        protocol: ["11.2.2(3)(b)"]
