version: 2

models:
  - name: int_polled_loads
    description: The load that comes from a polled meter, on the day or on a proxy day.
    config:
      meta:
        grain: [operating_day, esi_id, interval_number]
        rulings: [R8, R9, R14]
        stand_in:
          operating_day: date
          esi_id: string
          group_id: int
          method: string
          interval_number: int
          load_mwh: decimal(18,9)
    columns:
      - name: method
        description: '{{ doc("method") }}'
      - name: load_mwh
        description: '{{ doc("load_mwh") }}'
