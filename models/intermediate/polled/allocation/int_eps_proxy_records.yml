version: 2

models:
  - name: int_eps_proxy_records
    description: The polled days that may serve an ESI ID as proxies.
    config:
      meta:
        grain: [esi_id, operating_day]
        rulings: [R8, R9]
        stand_in:
          operating_day: date
          esi_id: string
          day_kwh: decimal(18,9)
    columns:
      - name: day_kwh
        description: The day's load, without what the ESI ID sent to the grid.
