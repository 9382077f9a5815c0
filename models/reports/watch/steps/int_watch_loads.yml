version: 2

models:
  - name: int_watch_loads
    description: The suspects' days of actual interval load.
    config:
      meta:
        grain: [run_id, esi_id, operating_day]
        rulings: [R43]
    columns:
      - name: operating_day
        description: '{{ doc("operating_day") }}'
      - name: kwh
        description: The day's load, before exports.
      - name: is_in_service
        description: False if the premise was de-energized or inactive on the day.
