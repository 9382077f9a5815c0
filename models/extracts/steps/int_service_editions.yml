version: 2

models:
  - name: int_service_editions
    description: Each premise's service history, as it stood at each time.
    config:
      meta:
        grain: [esi_id, held_from, start_date]
        protocol: ["11.2.2(3)(d)", "11.3.1(1)"]
    columns:
      - name: held_from
        description: '{{ doc("held_from") }}'
      - name: held_until
        description: '{{ doc("held_until") }}'
