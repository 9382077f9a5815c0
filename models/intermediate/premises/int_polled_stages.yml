version: 2

models:
  - name: int_polled_stages
    description: The energy of each ERCOT-read ESI ID at each stage.
    config:
      meta:
        grain: [operating_day, esi_id, stage]
        protocol: ["11.1.10(1)(a)"]
    columns:
      - name: taken_kwh
        description: '{{ doc("taken_kwh") }}'
      - name: exported_kwh
        description: '{{ doc("exported_kwh") }}'
