version: 2

models:
  - name: int_date_differences
    description: Where a premise is active on one side only.
    config:
      meta:
        grain: [esi_id, start_date]
        protocol: ["11.3.2(1)"]
    columns:
      - name: kind
        description: '{{ doc("difference_kind") }}'
      - name: our_value
        description: '{{ doc("our_value") }}'
      - name: ercot_value
        description: '{{ doc("ercot_value") }}'
      - name: detail
        description: '{{ doc("difference_detail") }}'
      - name: our_file_id
        description: '{{ doc("our_file_id") }}'
      - name: our_line
        description: '{{ doc("our_line") }}'
      - name: ercot_file_id
        description: '{{ doc("ercot_file_id") }}'
      - name: ercot_line
        description: '{{ doc("ercot_line") }}'

unit_tests:
  - name: a_premise_that_the_other_side_has_at_another_time_differs_in_dates
    description: >
      ERCOT's A ends on 4 July, the day before the stretch, and starts again only in October, so the first span is the
      evidence. ERCOT has B, but never active. We have no C.
    model: int_date_differences
    given:
      - input: ref('int_compared_stretches')
        format: csv
        rows: |
          esi_id,start_date,stop_date,active_side
          A,2024-07-01,2024-07-05,both
          A,2024-07-05,2024-08-01,our
          B,2024-07-01,2024-08-01,our
          C,2024-07-01,2024-08-01,ercot
      - input: ref('int_compared_spans')
        format: csv
        rows: |
          side,esi_id,start_date,stop_date,status,source_line
          our,A,2024-01-01,,active,2
          our,B,2024-01-01,,active,3
          ercot,A,2024-01-01,2024-07-05,active,12
          ercot,A,2024-10-01,,active,13
          ercot,B,2024-01-01,,de_energized,14
          ercot,C,2024-02-01,,active,15
    expect:
      format: csv
      rows: |
        esi_id,kind,our_value,ercot_value,our_line,ercot_line
        A,dates,active from 2024-01-01,active from 2024-01-01 through 2024-07-04,2,12
        B,only_ours,active from 2024-01-01,de_energized from 2024-01-01,3,14
        C,only_ercot,,active from 2024-02-01,,15
