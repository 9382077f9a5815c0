version: 2

models:
  - name: stg_posted_dlf
    description: Posted DLFs on the run's days, as of the run, under each TDSP's code.
    config:
      meta:
        grain: [operating_day, interval_number, tdsp, loss_code, basis]
    columns:
      - name: interval_number
        description: '{{ doc("interval_number") }}'
      - name: tdsp
        description: '{{ doc("tdsp") }}'
      - name: dlf
        description: '{{ doc("dlf") }}'
