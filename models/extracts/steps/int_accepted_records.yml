version: 2

models:
  - name: int_accepted_records
    description: The versions of meter data that the right TDSP sent, as far as was known at each time.
    config:
      meta:
        grain: [table_name, record_id, edition]
        protocol: ["11.3.1(1)"]
    columns:
      - name: edition
        description: The `held_from` of the service history that it was judged by, or the end of time if it stands under all.
      - name: was_refused
        description: Whether an earlier edition had it as from the wrong TDSP.
      - name: replaced_at
        description: When a later version displaced it, or else the end of time.
      - name: table_name
        description: The input table that holds the record.
