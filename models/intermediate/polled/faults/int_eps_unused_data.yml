version: 2

models:
  - name: int_eps_unused_data
    description: Data that the configuration has no place for.
    config:
      meta:
        grain: [operating_day, subject, detail]
    columns:
      - name: subject
        description: The meter, point or site concerned.
      - name: detail
        description: What was loaded, and why it is not used.
