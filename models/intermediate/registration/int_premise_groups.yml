version: 2

models:
  - name: int_premise_groups
    description: Premises that are registered alike on a day, with their QSE and the parts of their profile ID.
    config:
      meta:
        grain: [group_id]
        protocol: ["11.4.2(1)", "11.4.2(2)"]
        rulings: [R1, R7, R9]
    columns:
      - name: esi_id_count
        description: How many premises are in the group.
      - name: group_id
        description: '{{ doc("group_id") }}'
      - name: profile_type
        description: '{{ doc("profile_type") }}'
      - name: weather_zone
        description: '{{ doc("weather_zone") }}'
      - name: meter_type
        description: '{{ doc("meter_type") }}'
      - name: weather_sensitivity
        description: '{{ doc("weather_sensitivity") }}'
      - name: nets_exports
        description: '{{ doc("nets_exports") }}'

unit_tests:
  - name: groups_take_the_qse_of_the_day
    description: The time-of-use schedule separates groups. An LSE with no QSE is kept, for the audit to name.
    model: int_premise_groups
    given:
      - input: ref('int_active_premises')
        format: csv
        rows: |
          operating_day,lse,profile_id
          2024-07-10,L1,RESLOWR_COAST_NIDR_NWS_NOTOU
          2024-07-10,L1,RESLOWR_COAST_NIDR_NWS_NOTOU
          2024-07-10,L1,RESLOWR_COAST_NIDR_NWS_TOU01
          2024-07-10,L2,BUSLRG_WEST_IDR_WS_NOTOU
      - input: ref('stg_lse_qse')
        format: csv
        rows: |
          lse,start_date,stop_date,qse
          L1,2024-01-01,2024-07-10,OLD
          L1,2024-07-10,,NEW
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day
          2024-07-10
    expect:
      format: csv
      rows: |
        lse,qse,esi_id_count,profile_type,weather_zone,meter_type,weather_sensitivity
        L1,NEW,2,RESLOWR,COAST,NIDR,NWS
        L1,NEW,1,RESLOWR,COAST,NIDR,NWS
        L2,,1,BUSLRG,WEST,IDR,WS
