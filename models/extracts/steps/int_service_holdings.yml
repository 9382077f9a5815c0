version: 2

models:
  - name: int_service_holdings
    description: Which service history each participant was entitled to at each time.
    config:
      meta:
        grain: [participant_role, participant, esi_id, held_from, start_date]
        protocol: ["11.2.2(3)(d)", "11.3.1(1)"]
        rulings: [R2]
    columns:
      - name: participant_role
        description: '{{ doc("holder_role") }}'
      - name: participant
        description: '{{ doc("holder") }}'
      - name: held_from
        description: '{{ doc("held_from") }}'
      - name: start_date
        description: '{{ doc("start_date") }}'
      - name: stop_date
        description: '{{ doc("stop_date") }}'
      - name: held_until
        description: '{{ doc("held_until") }}'
