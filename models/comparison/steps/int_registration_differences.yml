version: 2

models:
  - name: int_registration_differences
    description: Each difference in service history, once.
    config:
      meta:
        grain: [esi_id, kind, first_day]
    columns:
      - name: first_day
        description: '{{ doc("first_differing_day") }}'
      - name: last_day
        description: '{{ doc("last_differing_day") }}'
