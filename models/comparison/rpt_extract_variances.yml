version: 2

models:
  - name: rpt_extract_variances
    description: |
      Each difference between a retailer's own records and ERCOT's extracts, as `ercot-das compare` writes it. The
      deadlines are those of its first compared day, which are the earliest.

      {{ doc("page_rpt_extract_variances") }}
    config:
      meta:
        grain: [esi_id, kind, first_day]
        protocol: ["11.3.2(1)"]
    data_tests:
      - unique_key:
          name: rpt_extract_variances_key
          arguments:
            columns: [esi_id, kind, first_day]
    columns:
      - name: esi_id
        data_type: string
        description: '{{ doc("esi_id") }}'
      - name: kind
        data_type: string
        description: '{{ doc("difference_kind") }}'
      - name: first_day
        data_type: date
        description: '{{ doc("first_differing_day") }}'
      - name: last_day
        data_type: date
        description: '{{ doc("last_differing_day") }}'
      - name: our_value
        data_type: string
        description: '{{ doc("our_value") }}'
      - name: ercot_value
        data_type: string
        description: '{{ doc("ercot_value") }}'
      - name: mwh_at_stake
        data_type: decimal(18,9)
        description: '{{ doc("mwh_at_stake") }}'
      - name: detail
        data_type: string
        description: '{{ doc("difference_detail") }}'
      - name: lse
        data_type: string
        description: The premise's LSE, as ERCOT has it, or else as we do.
      - name: tdsp
        data_type: string
        description: Its TDSP, likewise.
      - name: our_file
        data_type: string
        description: The path that our record was loaded from.
      - name: our_line
        data_type: bigint
        description: '{{ doc("our_line") }}'
      - name: ercot_file
        data_type: string
        description: The path that ERCOT's record was loaded from.
      - name: ercot_line
        data_type: bigint
        description: '{{ doc("ercot_line") }}'
      - name: next_run_type
        data_type: string
        description: '{{ doc("next_run_type") }}'
      - name: next_run_day
        data_type: date
        description: '{{ doc("next_run_day") }}'
      - name: last_dispute_day
        data_type: date
        description: '{{ doc("last_dispute_day") }}'
      - name: last_adr_day
        data_type: date
        description: '{{ doc("last_adr_day") }}'
      - name: first_open_day
        data_type: date
        description: The first of its compared days that can still be disputed. Null if none can.
      - name: open_until_day
        data_type: date
        description: The last date to dispute that day.
      - name: next_run_day_source
        data_type: string
        description: '{{ doc("date_source") }}'
      - name: last_dispute_day_source
        data_type: string
        description: '{{ doc("date_source") }}'
      - name: last_adr_day_source
        data_type: string
        description: '{{ doc("date_source") }}'
