version: 2

models:
  - name: int_eps_unused_data
    description: Data that the configuration has no place for.
    config:
      meta:
        grain: [operating_day, subject, detail]
