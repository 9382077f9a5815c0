version: 2

models:
  - name: rpt_latest_true_up_readiness
    description: |
      Whether a true-up of each settled day would have enough data now.

      {{ doc("page_rpt_latest_true_up_readiness") }}
    config:
      meta:
        grain: [operating_day, level, mre]
        kept: {part: estimates, by: month}
    data_tests:
      - unique_key:
          name: rpt_latest_true_up_readiness_key
          arguments:
            columns: [operating_day, level, mre]
    columns:
      - name: run_id
        data_type: string
        description: '{{ doc("run_id") }}'
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
      - name: level
        data_type: string
        description: '{{ doc("readiness_level") }}'
      - name: tdsp
        data_type: string
        description: '{{ doc("readiness_tdsp") }}'
      - name: esi_id_count
        data_type: bigint
        description: '{{ doc("readiness_esi_id_count") }}'
      - name: with_data_count
        data_type: bigint
        description: '{{ doc("with_data_count") }}'
      - name: required_percent
        data_type: int
        description: '{{ doc("required_percent") }}'
      - name: percent_with_data
        data_type: double
        description: '{{ doc("percent_with_data") }}'
      - name: is_day_ready
        data_type: boolean
        description: '{{ doc("is_day_ready") }}'
      - name: is_ready
        data_type: boolean
        description: '{{ doc("is_ready") }}'
      - name: mre
        data_type: string
        description: '{{ doc("readiness_mre") }}'
