version: 2

models:
  - name: int_polled_loads
    description: The load that comes from a polled meter, on the day or on a proxy day.
    config:
      meta:
        grain: [operating_day, esi_id, interval_number]
        rulings: [R8, R9, R14]
    columns:
      - name: method
        description: '{{ doc("method") }}'
      - name: load_mwh
        description: '{{ doc("load_mwh") }}'
