version: 2

models:
  - name: int_resource_dates
    description: The owners and representatives of each reported day's resources.
    config:
      meta:
        grain: [operating_day, qse, resource_entity]
        kept: {part: runs, by: month}
