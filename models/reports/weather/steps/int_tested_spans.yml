version: 2

models:
  - name: int_tested_spans
    description: The service history of the premises whose weather responsiveness is tested.
    config:
      meta:
        grain: [esi_id, start_date]
        protocol: ["NPRR271(1)"]
        rulings: [R34]
