version: 2

models:
  - name: rpt_wrong_default_classes
    description: |
      New IDR meters that are registered as weather sensitive, and advanced meters that are not.

      {{ doc("page_rpt_wrong_default_classes") }}
    config:
      meta:
        grain: [esi_id]
        protocol: ["NPRR271(11)"]
        rulings: [R10, R34]
        audience: [tdsp]
    data_tests:
      - unique_key:
          name: rpt_wrong_default_classes_key
          arguments:
            columns: [esi_id]
    columns:
      - name: report_date
        data_type: date
        description: '{{ doc("report_date") }}'
      - name: esi_id
        data_type: string
        description: '{{ doc("esi_id") }}'
      - name: tdsp
        data_type: string
        description: '{{ doc("tdsp") }}'
      - name: lse
        data_type: string
        description: '{{ doc("lse") }}'
      - name: profile_id
        data_type: string
        description: '{{ doc("profile_id") }}'
      - name: current_class
        data_type: string
        description: >
          `WS` or `NWS`, as registered.
      - name: default_class
        data_type: string
        description: The class that the TDSP should have given it.

unit_tests:
  - name: a_new_idr_meter_is_nws_and_an_advanced_meter_is_ws
    description: >
      NEW and HOME are wrong. OLD is over a year old, PROVEN has been tested, and the last two have no default.
    model: rpt_wrong_default_classes
    overrides:
      vars: {today: "2024-12-31"}
    given:
      - input: ref('rpt_weather_responsiveness')
        format: csv
        rows: |
          esi_id,outcome
          NEW,data_missing
          PROVEN,tested
      - input: ref('int_tested_spans')
        format: csv
        rows: |
          esi_id,start_date,profile_type
          NEW,2024-10-01,BUSIDRRQ
          OLD,2023-12-30,BUSIDRRQ
          PROVEN,2024-03-01,BUSIDRRQ
      - input: ref('int_service_spans')
        format: csv
        rows: |
          esi_id,start_date,status,profile_id
          NEW,2024-10-01,active,BUSIDRRQ_COAST_IDR_WS_NOTOU
          OLD,2023-12-30,active,BUSIDRRQ_COAST_IDR_WS_NOTOU
          PROVEN,2024-03-01,active,BUSIDRRQ_COAST_IDR_WS_NOTOU
          HOME,2024-10-01,active,RESLOWR_COAST_IDR_NWS_NOTOU
          RIGHT,2024-10-01,active,RESLOWR_COAST_IDR_WS_NOTOU
          PLANT,2024-10-01,active,BUSLRG_COAST_IDR_NWS_NOTOU
          MONTHLY,2024-10-01,active,RESLOWR_COAST_NIDR_NWS_NOTOU
    expect:
      format: csv
      rows: |
        esi_id,default_class
        NEW,NWS
        HOME,WS
