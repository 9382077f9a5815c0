version: 2

models:
  - name: int_refusal_notices
    description: The refused rows of meter data, by the TDSP that is told of them.
    config:
      meta:
        grain: [file_id, table_name, esi_id, tdsp]
        protocol: ["11.2.2(3)(a)"]
    columns:
      - name: record_count
        description: How many rows were refused.
      - name: cause
        description: Why the first of them was.
      - name: esi_id
        description: '{{ doc("esi_id") }}'
      - name: tdsp
        description: '{{ doc("tdsp") }}'

unit_tests:
  - name: a_refusal_goes_to_its_sender
    description: >
      File 1 is T2's, so even its shifted row goes there. File 2 has two senders, and a row that names none goes to the
      premise's TDSP. In file 3 nothing says more than the row itself, though T9 is unknown.
    model: int_refusal_notices
    given:
      - input: source('ledger', 'refused_rows')
        format: csv
        rows: |
          file_id,table_name,esi_id,sender
          1,meter_reads,A,T2
          1,meter_reads,B,850
          2,meter_reads,A,
          2,meter_reads,B,T2
          3,meter_reads,A,T9
      - input: ref('int_record_validations')
        format: csv
        rows: |
          file_id,sender
          2,T3
      - input: ref('int_tdsps')
        rows: [{tdsp: T1}, {tdsp: T2}]
      - input: ref('int_service_spans')
        rows: [{esi_id: A, start_date: 2024-01-01, tdsp: T1}, {esi_id: B, start_date: 2024-01-01, tdsp: T1}]
    expect:
      format: csv
      rows: |
        file_id,esi_id,tdsp
        1,A,T2
        1,B,T2
        2,A,T1
        2,B,T2
        3,A,T9
