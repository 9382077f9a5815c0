version: 2

models:
  - name: fct_resource_intervals
    description: |
      Every resource's generation and storage load, polled or supplied. Sum it by any of its labels.

      {{ doc("page_fct_resource_intervals") }}
    config:
      meta: &meta
        grain: [operating_day, interval_number, resource_id, resource_entity, qse, settlement_point, ufe_zone]
        protocol: ["11.5.2(1)(a)", "11.5.2(1)(b)", "11.5.2.1(1)"]
        rulings: [R22]
        audience: [qse, resource_entity]
    data_tests: [unique_grain]
    columns: &columns
      - name: run_id
        data_type: string
        description: '{{ doc("run_id") }}'
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
      - name: interval_number
        data_type: int
        description: '{{ doc("interval_number") }}'
      - name: interval_start_utc
        data_type: timestamp
        description: '{{ doc("interval_start_utc") }}'
      - name: resource_id
        data_type: string
        description: '{{ doc("resource_id") }}'
      - name: resource_entity
        data_type: string
        description: '{{ doc("resource_entity") }}'
      - name: qse
        data_type: string
        description: '{{ doc("qse") }}'
      - name: settlement_point
        data_type: string
        description: '{{ doc("settlement_point") }}'
      - name: ufe_zone
        data_type: string
        description: '{{ doc("ufe_zone") }}'
      - name: generation_mwh
        data_type: decimal(18,9)
        description: The resource's output.
      - name: wsl_mwh
        data_type: decimal(18,9)
        description: Its wholesale storage load, as a positive amount.
      - name: colocated_mwh
        data_type: decimal(18,9)
        description: Under NPRR1188, its charging or CLR load that the site's own generation supplied.

  - name: draft_fct_resource_intervals
    description: The SQL of `fct_resource_intervals`, and its rows before the audits.
    config:
      meta: *meta
    data_tests:
      - unique_key:
          name: fct_resource_intervals_key
          arguments:
            columns: [operating_day, interval_number, resource_id, resource_entity, qse, settlement_point, ufe_zone]
    columns: *columns
