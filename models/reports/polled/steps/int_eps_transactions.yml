version: 2

models:
  - name: int_eps_transactions
    description: The 867_03 transactions that `ercot-das post` writes.
    config:
      meta:
        grain: [interchange_number, esi_id, operating_day, purpose]
        protocol: ["11.1.10(1)(b)"]
        audience: [lse, tdsp]
        posted_if: not_opted_out
    columns:
      - name: kwh
        description: The day's load.
      - name: generation_kwh
        description: What the ESI ID sent to the grid. Null if it sent nothing.
      - name: direction
        description: 1 for a bill, and -1 for a cancel.
      - name: last_billed_in
        description: The interchange that last billed this day to these parties, which a cancel names.
      - name: purpose
        description: >
          `original`, `cancel` or `rebill`.
      - name: lse
        description: '{{ doc("lse") }}'
      - name: tdsp
        description: '{{ doc("tdsp") }}'
