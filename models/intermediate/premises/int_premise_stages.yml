version: 2

models:
  - name: int_premise_stages
    description: Each premise's energy at the four stages.
    config:
      meta:
        grain: [operating_day, esi_id]
    columns:
      - name: load_mwh
        description: '{{ doc("load_mwh") }}'
      - name: ndlal_mwh
        description: '{{ doc("ndlal_mwh") }}'
      - name: nlal_mwh
        description: '{{ doc("nlal_mwh") }}'
      - name: aml_mwh
        description: '{{ doc("aml_mwh") }}'
      - name: export_mwh
        description: '{{ doc("export_mwh") }}'
      - name: ufe_mwh
        description: '{{ doc("ufe_mwh") }}'
