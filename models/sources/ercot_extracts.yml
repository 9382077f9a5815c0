# ERCOT's extracts hold only each day's changes, so the loader keeps what later files refer to.
# No model reads these tables.
version: 2

sources:
  - name: inputs
    schema: "{{ target.schema ~ '_' if target.schema != 'main' }}ercot_das_inputs"
    tables:
      - name: tdsp_duns
        description: The TDSP behind each DUNS number that sends usage. It comes from the extract's TDSP table, or from the user.
        config:
          meta:
            key: [duns]
        columns:
          - name: duns
            data_type: string
            description: The DUNS number, of 9 or 13 digits.
          - name: tdsp
            data_type: string
            description: The TDSP as service_history names it.

      - name: extract_esi_ids
        description: The ESIID table.
        config:
          meta:
            key: [uid]
        columns:
          - name: uid
            data_type: string
            description: UIDESIID.
          - name: esi_id
            data_type: string
            description: The premise.
            config: {meta: {format: esi_id}}

      - name: extract_settlement_points
        description: The SETTLEMENTPOINT table.
        config:
          meta:
            key: [uid]
        columns:
          - name: uid
            data_type: string
            description: UIDSETLPOINT.
          - name: settlement_point
            data_type: string
            description: SETLPOINTCODE, the name that prices and the marts use.

      - name: extract_counts
        description: The lines of the deliveries' counts files that were met. The others are refused rows.
        config:
          meta:
            key: [file_name]
        columns:
          - name: file_name
            data_type: string
            description: A file of the delivery, or its table.
          - name: row_count
            data_type: bigint
            description: Its rows.

      - name: extract_stations
        description: The STATIONSERVICEHIST table.
        config:
          meta:
            key: [station, start_date]
        columns:
          - name: station
            data_type: string
            description: STATIONCODE.
          - name: start_date
            data_type: date
            description: The first day of the period.
          - name: ufe_zone
            data_type: string
            description: UFEZONECODE.
          - name: load_zone
            data_type: string
            description: CMZONECODE.
            config: {meta: {optional: true}}
          - name: settlement_point_uid
            data_type: string
            description: UIDSETLPOINT.
            config: {meta: {optional: true}}

      - name: extract_services
        description: The ESIIDSERVICEHIST table, before stations become zones.
        config:
          meta:
            key: [esi_id, start_date]
        columns:
          - name: esi_id
            data_type: string
            description: The premise.
            config: {meta: {format: esi_id}}
          - name: start_date
            data_type: date
            description: The first day of the period.
          - name: stop_date
            data_type: date
            description: The day after the period. Empty if it is open-ended.
            config: {meta: {optional: true}}
          - name: status
            data_type: string
            description: STATUS.
            config: {meta: {choices: [active, de_energized, inactive]}}
          - name: lse
            data_type: string
            description: REPCODE.
            config: {meta: {optional: true}}
          - name: tdsp
            data_type: string
            description: TDSPCODE.
            config: {meta: {optional: true}}
          - name: station
            data_type: string
            description: STATIONCODE.
            config: {meta: {optional: true}}
          - name: profile_id
            data_type: string
            description: PROFILECODE.
            config: {meta: {optional: true, format: profile_id}}
          - name: loss_code
            data_type: string
            description: LOSSCODE.
            config: {meta: {optional: true, choices: [A, B, C, D, E, T]}}
          - name: mre
            data_type: string
            description: MRECODE.
            config: {meta: {optional: true, added: true}}

      - name: extract_reads
        description: The energy rows of the ESIIDUSAGE table, before imports and exports are paired.
        config:
          meta:
            key: [esi_id, start_date, meter_type]
        columns:
          - name: esi_id
            data_type: string
            description: The premise.
            config: {meta: {format: esi_id}}
          - name: start_date
            data_type: date
            description: The first day of the period.
          - name: meter_type
            data_type: string
            description: METERTYPE. KH is energy taken, and KG is energy sent.
            config: {meta: {choices: [KH, KG]}}
          - name: stop_date
            data_type: date
            description: The day after the read.
          - name: kwh
            data_type: decimal(18,4)
            description: TOTAL.

      - name: extract_cuts
        description: The LSCHANNELCUTHEADER table.
        config:
          meta:
            key: [uid]
        columns:
          - name: uid
            data_type: string
            description: UIDCHANNELCUT.
          - name: esi_id
            data_type: string
            description: The premise.
            config: {meta: {format: esi_id}}
          - name: channel
            data_type: int
            description: CHANNEL. 1 is generation and 4 is load.
          - name: interval_seconds
            data_type: int
            description: SPI.
            config: {meta: {optional: true}}

      - name: extract_output_headers
        description: The LLSOUTPUTHEADER and DAIOUTPUTHEADER tables.
        config:
          meta:
            key: [family, uid]
        columns:
          - name: family
            data_type: string
            description: Which of the two tables it is.
            config: {meta: {choices: [LLS, DAI]}}
          - name: uid
            data_type: string
            description: The header's number.
          - name: recorder
            data_type: string
            description: SAVERECORDER. A segment's is followed by its METHOD.
          - name: save_channel
            data_type: int
            description: SAVECHANNEL.
          - name: qse
            data_type: string
            description: QSECODE.
            config: {meta: {optional: true}}
          - name: lse
            data_type: string
            description: REPCODE.
            config: {meta: {optional: true}}
          - name: settlement_point_uid
            data_type: string
            description: UIDSETLPOINT.
            config: {meta: {optional: true}}
          - name: ufe_zone
            data_type: string
            description: UFEZONECODE.
            config: {meta: {optional: true}}
          - name: profile_id
            data_type: string
            description: PROFILECODE.
            config: {meta: {optional: true}}
          - name: loss_code
            data_type: string
            description: LOSSCODE.
            config: {meta: {optional: true}}
          - name: tdsp
            data_type: string
            description: TDSPCODE.
            config: {meta: {optional: true}}

      - name: extract_output_cuts
        description: The wanted rows of the LLSOUTPUTINTERVAL and DAIOUTPUTINTERVAL tables, in MWh, before they are summed.
        config:
          meta:
            key: [family, uid, operating_day]
            wide: decimal(18,9)
            unit: MWh
        columns:
          - name: family
            data_type: string
            description: Which of the two tables it is.
            config: {meta: {choices: [LLS, DAI]}}
          - name: uid
            data_type: string
            description: The number of its header.
          - name: operating_day
            data_type: date
            description: The day in Central Prevailing Time.
