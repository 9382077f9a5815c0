version: 2

models:
  - name: int_report_checksums
    description: What tells `report` that a day's reports are out of date, besides its own runs and files.
    config:
      meta:
        grain: [subject, start_date]
    columns:
      - name: subject
        description: What the checksum is of.
      - name: start_date
        description: The day on which registration changes by this much.
      - name: hash_sum
        description: A sum of hashes.
