version: 2

models:
  - name: int_run_files
    description: The files of meter data, profiles and service history that each latest run had.
    config:
      meta:
        grain: [run_id, file_id]
    columns:
      - name: file_id
        description: '{{ doc("file_id") }}'
