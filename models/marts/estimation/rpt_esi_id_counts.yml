version: 2

models:
  - name: rpt_esi_id_counts
    description: |
      The number of ESI IDs settled by each method.

      {{ doc("page_rpt_esi_id_counts") }}
    config:
      meta: &meta
        grain: [operating_day, tdsp, weather_zone, meter_type, method]
        protocol: ["11.4.3.3(1)"]
        audience: [tdsp]
    data_tests: [unique_grain]
    columns: &columns
      - name: run_id
        data_type: string
        description: '{{ doc("run_id") }}'
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
      - name: tdsp
        data_type: string
        description: '{{ doc("tdsp") }}'
      - name: weather_zone
        data_type: string
        description: '{{ doc("weather_zone") }}'
      - name: meter_type
        data_type: string
        description: >
          `IDR` or `NIDR`.
      - name: method
        data_type: string
        description: '{{ doc("method") }}'
      - name: esi_id_count
        data_type: bigint
        description: How many ESI IDs.

  - name: draft_rpt_esi_id_counts
    description: The SQL of `rpt_esi_id_counts`, and its rows before the audits.
    config:
      meta: *meta
    data_tests:
      - unique_key:
          name: rpt_esi_id_counts_key
          arguments:
            columns: [operating_day, tdsp, weather_zone, meter_type, method]
    columns: *columns
