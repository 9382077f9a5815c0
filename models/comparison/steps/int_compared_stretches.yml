version: 2

models:
  - name: int_compared_stretches
    description: The stretches of days in which neither side's registration of a premise changes.
    config:
      meta:
        grain: [esi_id, start_date]
    columns:
      - name: start_date
        description: '{{ doc("start_date") }}'
      - name: stop_date
        description: '{{ doc("stop_date") }}'
      - name: our_start_date
        description: The start of our span that covers the stretch, if one does.
      - name: ercot_start_date
        description: The start of ERCOT's span that covers it, if one does.
      - name: active_side
        description: "Which side has the premise active: `our`, `ercot` or `both`."
      - name: our_meter_type
        description: Its meter type in our span.
      - name: ercot_meter_type
        description: Its meter type in ERCOT's span.
