version: 2

models:
  - name: rpt_weather_class_changes
    description: |
      The profile changes that weather responsiveness requires, with those that are overdue.

      {{ doc("page_rpt_weather_class_changes") }}
    config:
      meta:
        grain: [esi_id, reported_on]
        protocol: ["NPRR271(5)", "NPRR271(8)", "NPRR271(9)", "NPRR271(10)"]
        rulings: [R34]
        audience: [lse, tdsp]
    data_tests:
      - unique_key:
          name: rpt_weather_class_changes_key
          arguments:
            columns: [esi_id, reported_on]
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
      - name: summer_year
        data_type: int
        description: '{{ doc("summer_year") }}'
      - name: r_square
        data_type: double
        description: '{{ doc("r_square") }}'
      - name: profile_id
        data_type: string
        description: The profile ID on the day of the test.
      - name: new_profile_id
        data_type: string
        description: The profile ID that the TDSP must register.
      - name: effective_date
        data_type: date
        description: The last meter read date by the day of the test. Null if no read is loaded.
      - name: reported_on
        data_type: date
        description: The day of the test that first called for the change.
      - name: due_date
        data_type: date
        description: The last day on which the change is in time.
      - name: status
        data_type: string
        description: >
          `open`, `overdue`, `completed`, or `lapsed` if a later test disagrees or the premise is inactive or no
          longer BUSIDRRQ.

unit_tests:
  - name: a_change_is_overdue_after_60_days
    description: >
      15 November + 60 is 14 January, so on 30 January LATE is overdue although December agreed. 1 December + 60 is
      today, which is in time. DONE has its new class, BACK's retest disagrees, and GONE is inactive.
    model: rpt_weather_class_changes
    overrides:
      vars: {today: "2025-01-30"}
    given:
      - input: ref('rpt_weather_responsiveness')
        format: csv
        rows: |
          esi_id,test_date,outcome,profile_id,current_class,new_class,requires_change
          LATE,2024-11-15,tested,BUSIDRRQ_WEST_IDR_NWS_NOTOU,NWS,WS,true
          LATE,2024-12-01,tested,BUSIDRRQ_WEST_IDR_NWS_NOTOU,NWS,WS,true
          JUST,2024-12-01,tested,BUSIDRRQ_WEST_IDR_WS_NOTOU,WS,NWS,true
          DONE,2024-11-15,tested,,NWS,WS,true
          BACK,2024-11-15,tested,,NWS,WS,true
          BACK,2024-12-01,tested,,NWS,NWS,false
          GONE,2024-11-15,tested,,NWS,WS,true
      - input: ref('int_tested_spans')
        format: csv
        rows: |
          esi_id,start_date,status,profile_type,weather_sensitivity
          LATE,2020-01-01,active,BUSIDRRQ,NWS
          JUST,2020-01-01,active,BUSIDRRQ,WS
          DONE,2024-12-10,active,BUSIDRRQ,WS
          BACK,2020-01-01,active,BUSIDRRQ,NWS
          GONE,2024-12-10,inactive,BUSIDRRQ,NWS
      - input: ref('stg_meter_reads')
        format: csv
        rows: |
          esi_id,stop_date
          LATE,2024-10-05
          LATE,2024-11-05
          LATE,2024-12-05
    expect:
      format: csv
      rows: |
        esi_id,new_profile_id,effective_date,due_date,status
        LATE,BUSIDRRQ_WEST_IDR_WS_NOTOU,2024-11-05,2025-01-14,overdue
        JUST,BUSIDRRQ_WEST_IDR_NWS_NOTOU,,2025-01-30,open
        DONE,,,2025-01-14,completed
        BACK,,,2025-01-14,lapsed
        GONE,,,2025-01-14,lapsed

  - name: a_change_that_was_undone_is_asked_for_again
    description: The premise was WS from December 2023 to March 2024. 15 November 2024 + 60 is 14 January.
    model: rpt_weather_class_changes
    overrides:
      vars: {today: "2024-11-20"}
    given:
      - input: ref('rpt_weather_responsiveness')
        format: csv
        rows: |
          esi_id,test_date,outcome,current_class,new_class,requires_change
          A,2023-11-15,tested,NWS,WS,true
          A,2024-11-15,tested,NWS,WS,true
      - input: ref('int_tested_spans')
        format: csv
        rows: |
          esi_id,start_date,stop_date,status,profile_type,weather_sensitivity
          A,2020-01-01,2023-12-05,active,BUSIDRRQ,NWS
          A,2023-12-05,2024-03-01,active,BUSIDRRQ,WS
          A,2024-03-01,,active,BUSIDRRQ,NWS
      - input: ref('stg_meter_reads')
        rows: []
    expect:
      format: csv
      rows: |
        due_date,status
        2024-01-14,completed
        2025-01-14,open
