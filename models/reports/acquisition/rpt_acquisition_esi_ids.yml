version: 2

models:
  - name: rpt_acquisition_esi_ids
    description: |
      Success or failure of each file's interval usage and meter reads, by ESI ID.
      It needs the loader's ledger, so with `input_tables` it is empty.

      {{ doc("page_rpt_acquisition_esi_ids") }}
    config:
      meta:
        grain: [file_id, table_name, esi_id, tdsp, outcome]
        protocol: ["11.2.2(3)(a)", "11.2.2(3)(b)"]
        kept: {part: loads, by: load}
        audience: [tdsp]
    data_tests:
      - unique_key:
          name: rpt_acquisition_esi_ids_key
          arguments:
            columns: [file_id, table_name, esi_id, tdsp, outcome]
    columns:
      - name: file_id
        data_type: int
        description: '{{ doc("file_id") }}'
      - name: table_name
        data_type: string
        description: >
          `interval_usage` or `meter_reads`.
      - name: esi_id
        data_type: string
        description: The ESI ID, or `UNKNOWN` for a refused row that gives none.
      - name: tdsp
        data_type: string
        description: The TDSP to notify, or `UNKNOWN`.
      - name: outcome
        data_type: string
        description: '{{ doc("record_outcome") }}'
      - name: record_count
        data_type: bigint
        description: How many records had this outcome.
      - name: cause
        data_type: string
        description: Why the first of them failed.
      - name: path
        data_type: string
        description: Where the file was read from.

unit_tests:
  - name: only_acceptances_are_left_out_before_the_first_day_of_detail
    description: An old failure is still a notice.
    model: rpt_acquisition_esi_ids
    overrides:
      vars: {detail_from_day: "2024-07-10"}
    given:
      - input: ref('int_record_validations')
        format: csv
        rows: |
          file_id,table_name,esi_id,outcome,last_day
          1,meter_reads,OLD,accepted,2024-07-09
          1,meter_reads,NEW,accepted,2024-07-10
          1,meter_reads,STRAY,unknown_esi_id,2024-07-09
      - input: ref('int_repeated_records')
        rows: []
      - input: ref('int_refusal_notices')
        rows: []
      - input: ref('int_loaded_files')
        format: csv
        rows: |
          file_id,table_name
          1,meter_reads
    expect:
      format: csv
      rows: |
        esi_id,outcome
        NEW,accepted
        STRAY,unknown_esi_id
