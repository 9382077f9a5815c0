version: 2

models:
  - name: int_resource_flows
    description: Each resource's output and wholesale storage load on the run's days.
    config:
      meta:
        grain: [operating_day, interval_number, resource_id, flow]
