version: 2

sources:
  - name: inputs
    schema: "{{ target.schema ~ '_' if target.schema != 'main' }}ercot_das_inputs"
    config: {loaded_at_query: "{{ ercot_das.latest_day(this) }}"}
    tables:
      - name: ercot_segments
        description: ERCOT's own load of a segment at one stage, in MWh, summed over ERCOT's methods.
        config:
          meta:
            key: [operating_day, run_type, stage, qse, lse, settlement_point, ufe_zone, profile_id, loss_code, tdsp]
            wide: decimal(18,9)
            unit: MWh
        columns:
          - name: operating_day
            data_type: date
            description: The day in Central Prevailing Time.
          - name: run_type
            data_type: string
            description: The settlement run that ERCOT's figures come from.
            config: {meta: {choices: [initial, final, true_up, resettlement]}}
          - name: stage
            data_type: string
            description: LSEGUNADJ is load, LSEGDL is ndlal, LSEGTL is nlal and LSEGUFE is aml.
            config: {meta: {choices: [load, ndlal, nlal, aml]}}
          - name: qse
            data_type: string
            description: The QSE that represents the LSE.
          - name: lse
            data_type: string
            description: The load serving entity.
          - name: settlement_point
            data_type: string
            description: The load zone.
          - name: ufe_zone
            data_type: string
            description: The UFE zone.
          - name: profile_id
            data_type: string
            description: The load profile ID.
            config: {meta: {format: profile_id}}
          - name: loss_code
            data_type: string
            description: The distribution loss code.
            config: {meta: {choices: [A, B, C, D, E, T]}}
          - name: tdsp
            data_type: string
            description: The wires company.

      - name: ercot_aml
        description: The AML that ERCOT posted for an LSE and its QSE in one load zone, in MWh.
        config:
          meta:
            key: [operating_day, run_type, lse, qse, settlement_point]
            wide: decimal(18,9)
            unit: MWh
        columns:
          - name: operating_day
            data_type: date
            description: The day in Central Prevailing Time.
          - name: run_type
            data_type: string
            description: The settlement run that ERCOT's figures come from.
            config: {meta: {choices: [initial, final, true_up, resettlement]}}
          - name: lse
            data_type: string
            description: The load serving entity.
          - name: qse
            data_type: string
            description: The QSE that represents the LSE.
          - name: settlement_point
            data_type: string
            description: The load zone.

      - name: ercot_proxy_days
        description: The weather-sensitive proxy days that ERCOT selected.
        config:
          meta:
            key: [operating_day, weather_zone, proxy_rank]
        columns:
          - name: operating_day
            data_type: date
            description: The day in Central Prevailing Time.
          - name: weather_zone
            data_type: string
            description: The weather zone.
            config: {meta: {format: weather_zone}}
          - name: proxy_rank
            data_type: int
            description: 1 for the best match, then 2 and 3.
            config: {meta: {format: proxy_rank}}
          - name: proxy_day
            data_type: date
            description: The day whose usage stands in.

      - name: ercot_run_types
        description: The run type of each SAVECHANNEL, for result files whose names do not give it. The user supplies it, and the loader reads it.
        config:
          meta:
            key: [save_channel]
        columns:
          - name: save_channel
            data_type: int
            description: SAVECHANNEL in the extract's header table.
          - name: run_type
            data_type: string
            description: The settlement run that ERCOT's figures come from.
            config: {meta: {choices: [initial, final, true_up, resettlement]}}

      - name: ercot_determinants
        description: The market total that each determinant of ERCOT's market-wide extract is. The user supplies it, and the loader reads it.
        config:
          meta:
            key: [name]
        columns:
          - name: name
            data_type: string
            description: What SAVERECORDER starts with.
          - name: determinant
            data_type: string
            description: The determinant of market_totals that it fills.
            config: {meta: {choices: [ufe, aml, load_pr, load_idr, load_tr, load_tnoie]}}

      - name: ercot_settlement_points
        description: Names for the settlement points that ERCOT's SETTLEMENTPOINT table lacks. The loader reads it.
        config:
          meta:
            key: [uid]
        columns:
          - name: uid
            data_type: string
            description: UIDSETLPOINT in the extracts.
          - name: settlement_point
            data_type: string
            description: The name that prices and the marts use, such as LZ_NORTH.
