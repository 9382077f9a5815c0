version: 2

models:
  - name: int_zone_generation
    description: The generation of each UFE zone.
    config:
      meta:
        grain: [operating_day, interval_number, ufe_zone]
        protocol: ["11.4.6.1(1)", "11.5.2(1)(a)"]
        rulings: [R22]
    columns:
      - name: resource_count
        description: '{{ doc("resource_count") }}'
      - name: output_mwh
        description: '{{ doc("output_mwh") }}'
      - name: import_mwh
        description: '{{ doc("import_mwh") }}'
      - name: wsl_mwh
        description: '{{ doc("zone_wsl_mwh") }}'
      - name: colocated_mwh
        description: '{{ doc("zone_colocated_mwh") }}'
      - name: generation_mwh
        description: '{{ doc("generation_mwh") }}'

unit_tests:
  - name: generation_is_output_plus_imports_less_wsl
    description: 60 + 40 + 7 - 5 = 102. An export is load, not negative generation.
    model: int_zone_generation
    given:
      - input: ref('int_resource_flows')
        format: csv
        rows: |
          ufe_zone,flow,energy_mwh
          U1,generation,60
          U1,generation,40
          U1,wsl,5
          U2,generation,9
      - input: ref('stg_dc_tie_schedules')
        format: csv
        rows: |
          ufe_zone,direction,energy_mwh
          U1,import,7
          U1,export,3
    expect:
      format: csv
      rows: |
        ufe_zone,generation_mwh
        U1,102
        U2,9
