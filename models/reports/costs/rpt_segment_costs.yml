version: 2

models:
  - name: rpt_segment_costs
    description: |
      What each segment's energy cost on each day, at its latest run. Each row is rounded to the cent by itself.

      {{ doc("page_rpt_segment_costs") }}
    config:
      meta:
        grain: [operating_day, segment_key]
        rulings: [R39]
        kept: {part: comparisons, by: month}
    data_tests:
      - unique_key:
          name: rpt_segment_costs_key
          arguments:
            columns: [operating_day, segment_key]
    columns:
      - name: run_id
        data_type: string
        description: '{{ doc("run_id") }}'
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
      - name: segment_key
        data_type: string
        description: '{{ doc("segment_key") }}'
      - name: lse
        data_type: string
        description: '{{ doc("lse") }}'
      - name: basis
        data_type: string
        description: '{{ doc("cost_basis") }}'
      - name: energy_mwh
        data_type: decimal(18,9)
        description: '{{ doc("priced_mwh") }}'
      - name: energy_usd
        data_type: decimal(18,2)
        description: '{{ doc("energy_usd") }}'
      - name: plain_price_intervals
        data_type: int
        description: '{{ doc("plain_price_intervals") }}'
