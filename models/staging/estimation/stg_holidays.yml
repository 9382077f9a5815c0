version: 2

models:
  - name: stg_holidays
    description: Announced holidays as of the run.
    config:
      meta:
        grain: [holiday_date]
