version: 2

models:
  - name: int_watch_suspects
    description: The premises that may belong on the watch list on each day.
    config:
      meta:
        grain: [operating_day, esi_id]
        rulings: [R43]
    columns:
      - name: operating_day
        description: '{{ doc("operating_day") }}'
      - name: needs_usual
        description: Whether the day may be one of 0 or a spike.
