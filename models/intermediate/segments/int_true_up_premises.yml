version: 2

models:
  - name: int_true_up_premises
    description: The BUSIDRRQ premises, and whether each has data.
    config:
      meta:
        grain: [operating_day, esi_id]
        rulings: [R35]
    columns:
      - name: is_polled
        description: Whether ERCOT reads its meter.
      - name: has_data
        description: Whether its method is `actual`.

unit_tests:
  - name: only_busidrrq_premises_count_towards_a_true_up
    description: One has a record, one is polled and one is estimated. BUSLRG is large too, but does not count.
    model: int_true_up_premises
    given:
      - input: ref('int_active_premises')
        format: csv
        rows: |
          operating_day,esi_id,profile_id
          2024-07-10,SENT,BUSIDRRQ_COAST
          2024-07-10,POLLED,BUSIDRRQ_COAST
          2024-07-10,LATE,BUSIDRRQ_COAST
          2024-07-10,OTHER,BUSLRG_COAST
      - input: ref('int_premise_methods')
        format: csv
        rows: |
          operating_day,esi_id,method
          2024-07-10,SENT,actual
          2024-07-10,POLLED,actual
          2024-07-10,LATE,ws_proxy
          2024-07-10,OTHER,actual
      - input: ref('int_eps_premises')
        rows: [{operating_day: 2024-07-10, esi_id: POLLED, group_id: 1}]
    expect:
      format: csv
      rows: |
        esi_id,is_polled,has_data
        SENT,false,true
        POLLED,true,true
        LATE,false,false
