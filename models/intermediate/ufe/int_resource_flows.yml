version: 2

models:
  - name: int_resource_flows
    description: Each resource's output, wholesale storage load and co-located load, supplied or polled.
    config:
      meta:
        grain: [operating_day, interval_number, resource_id, flow]
