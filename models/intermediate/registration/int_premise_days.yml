version: 2

models:
  - name: int_premise_days
    description: Each active premise with its group and the day's interval records.
    config:
      meta:
        grain: [operating_day, esi_id]
        protocol: ["11.4.4(1)"]
        rulings: [R3, R8, R9]
