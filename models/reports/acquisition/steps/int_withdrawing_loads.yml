version: 2

models:
  - name: int_withdrawing_loads
    description: Every version of the interval load of the premises that have withdrawn some.
    config:
      meta:
        grain: [record_id]
