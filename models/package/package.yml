version: 2

models:
  - name: int_input_tables
    description: The table behind each input, as the var `input_tables` names it.
    columns:
      - name: input_name
        description: The input.
      - name: table_name
        description: Your table.

  - name: int_audit_gate
    description: Holds every mart back until every audit has passed.
    columns: &run
      - name: run_id
        description: '{{ doc("run_id") }}'

  - name: int_kept_run
    description: Keeps the run in the database, once every mart is filled.
    columns: *run

  - name: int_report_span
    description: The days that the reports cover, and the time as of which they see the inputs.
    config:
      tags: report
    columns:
      - name: from_day
        description: The first day of a kept run that counts. If there is none, the build's first day.
      - name: to_day
        description: The last such day.
      - name: as_of_utc
        description: The var `report_as_of_utc`, or else the far future. If no run is kept, the build's.
