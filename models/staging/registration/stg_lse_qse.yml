version: 2

models:
  - name: stg_lse_qse
    description: Each LSE's QSE as of the run.
    config:
      meta:
        grain: [lse, start_date]

unit_tests:
  - name: a_run_sees_the_last_version_received_by_its_time
    description: >
      Every input is staged by the same macro. A correction counts, one that is too late does not, an older
      version that was loaded last loses, of equal times the one loaded last wins, and a withdrawn key is absent
      until it is sent again.
    model: stg_lse_qse
    overrides:
      vars: {as_of_utc: "2024-08-01 00:00:00"}
    given:
      - input: source('inputs', 'lse_qse')
        format: csv
        rows: |
          lse,start_date,qse,received_at,is_deleted,version_id,record_id
          CORRECTED,2024-01-01,OLD,2024-01-01,false,,1
          CORRECTED,2024-01-01,NEW,2024-08-01,false,,2
          TOO_LATE,2024-01-01,OLD,2024-01-01,false,,3
          TOO_LATE,2024-01-01,NEW,2024-08-01 00:00:01,false,,4
          OUT_OF_ORDER,2024-01-01,NEW,2024-02-01,false,,5
          OUT_OF_ORDER,2024-01-01,OLD,2024-01-01,false,,6
          TIED,2024-01-01,OLD,2024-01-01,false,,7
          TIED,2024-01-01,NEW,2024-01-01,false,,8
          WITHDRAWN,2024-01-01,OLD,2024-01-01,false,,9
          WITHDRAWN,2024-01-01,,2024-02-01,true,,10
          RESENT,2024-01-01,,2024-02-01,true,,11
          RESENT,2024-01-01,NEW,2024-03-01,false,,12
    expect:
      format: csv
      rows: |
        lse,qse
        CORRECTED,NEW
        TOO_LATE,OLD
        OUT_OF_ORDER,NEW
        TIED,NEW
        RESENT,NEW

  - name: a_withdrawal_removes_only_the_version_that_it_names
    description: >
      A cancel that comes again after the rebill leaves the rebill, and cancelling a rebill does not revive the
      original.
    model: stg_lse_qse
    overrides:
      vars: {as_of_utc: "2024-08-01 00:00:00"}
    given:
      - input: source('inputs', 'lse_qse')
        format: csv
        rows: |
          lse,start_date,qse,received_at,is_deleted,version_id,record_id
          REBILLED,2024-01-01,ORIGINAL,2024-01-01,false,T1,1
          REBILLED,2024-01-01,,2024-01-02,true,T1,2
          REBILLED,2024-01-01,REBILL,2024-01-03,false,T2,3
          REBILLED,2024-01-01,,2024-01-04,true,T1,4
          CANCELLED,2024-01-01,ORIGINAL,2024-01-01,false,T1,5
          CANCELLED,2024-01-01,REBILL,2024-01-02,false,T2,6
          CANCELLED,2024-01-01,,2024-01-03,true,T2,7
          UNNUMBERED,2024-01-01,ORIGINAL,2024-01-01,false,,8
          UNNUMBERED,2024-01-01,,2024-01-02,true,T9,9
    expect:
      format: csv
      rows: |
        lse,qse
        REBILLED,REBILL
        UNNUMBERED,ORIGINAL
