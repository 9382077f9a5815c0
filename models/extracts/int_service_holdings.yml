version: 2

models:
  - name: int_service_holdings
    description: Which service history each LSE and TDSP was entitled to at each time.
    config:
      meta:
        grain: [participant_role, participant, esi_id, held_from, start_date]
        protocol: ["11.2.2(3)(d)", "11.3.1(1)"]
        rulings: [R2]
