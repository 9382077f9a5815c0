version: 2

models:
  - name: rpt_estimated_shares
    description: |
      How much of each day's load, and how many of its ESI IDs, the latest run estimated. A day with no load has
      nulls.

      {{ doc("page_rpt_estimated_shares") }}
    config:
      meta:
        grain: [operating_day]
        rulings: [R35]
        kept: {part: runs, by: month}
    data_tests:
      - unique_key:
          name: rpt_estimated_shares_key
          arguments:
            columns: [operating_day]
    columns:
      - name: run_id
        data_type: string
        description: '{{ doc("run_id") }}'
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
      - name: load_mwh
        data_type: decimal(18,9)
        description: '{{ doc("load_mwh") }}'
      - name: estimated_mwh
        data_type: decimal(18,9)
        description: '{{ doc("estimated_part_mwh") }}'
      - name: esi_id_count
        data_type: bigint
        description: How many ESI IDs were settled.
      - name: estimated_esi_id_count
        data_type: bigint
        description: How many of them were estimated.
