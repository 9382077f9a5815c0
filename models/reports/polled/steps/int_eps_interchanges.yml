version: 2

models:
  - name: int_eps_interchanges
    description: Each day's latest run, as it stood after each publication and retirement.
    config:
      meta:
        grain: [interchange_number, operating_day]
        protocol: ["11.1.10(1)(b)"]
        rulings: [R35]
    columns:
      - name: interchange_number
        description: The publication's or retirement's place among all of them.
      - name: is_retirement
        description: Whether the run was retired, and not published.
      - name: made_at_utc
        description: When that happened.
      - name: latest_run_id
        description: The day's latest run afterwards. Null if it then had none.
      - name: earlier_run_id
        description: The day's latest run before.
