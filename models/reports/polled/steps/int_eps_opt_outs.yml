version: 2

models:
  - name: int_eps_opt_outs
    description: Who has opted out of polled ESI IDs' daily kWh, and for which days.
    config:
      meta:
        grain: [participant_role, participant, start_date]
        protocol: ["11.1.10(1)(b)"]
