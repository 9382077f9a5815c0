version: 2

sources:
  - name: inputs
    schema: "{{ target.schema ~ '_' if target.schema != 'main' }}ercot_das_inputs"
    config: {loaded_at_query: "{{ ercot_das.latest_day(this) }}"}
    tables:
      - name: eps_meters
        description: The master file of ERCOT-polled meters, with the tolerances of each, for each period.
        config:
          meta:
            key: [meter_id, start_date]
        columns:
          - name: meter_id
            data_type: string
            description: '{{ doc("meter_id") }}'
          - name: start_date
            data_type: date
            description: '{{ doc("start_date") }}'
          - name: stop_date
            data_type: date
            description: '{{ doc("stop_date") }}'
            config: {meta: {optional: true}}
          - name: point_id
            data_type: string
            description: '{{ doc("point_id") }}'
          - name: meter_role
            data_type: string
            description: Which of the point's meters this is.
            config: {meta: {default: primary, choices: [primary, backup, check]}}
          - name: device_id
            data_type: string
            description: The identifier programmed into the meter.
            config: {meta: {optional: true}}
          - name: protocol
            data_type: string
            description: The protocol that the meter speaks.
            config: {meta: {optional: true}}
          - name: compensates_internally
            data_type: boolean
            description: Whether the meter is programmed to compensate for losses itself.
            config: {meta: {default: "false"}}
          - name: max_zero_intervals
            data_type: int
            description: The most intervals of a channel's day that may be 0.
            config: {meta: {default: "91", minimum: 0}}
          - name: max_outage_intervals
            data_type: int
            description: The most intervals of a channel's day that may be flagged as a power outage.
            config: {meta: {default: "0", minimum: 0}}
          - name: min_mwh
            data_type: decimal(18,9)
            description: The lowest value that an interval may have.
            config: {meta: {default: "0"}}
          - name: max_mwh
            data_type: decimal(18,9)
            description: The highest value that an interval may have.
            config: {meta: {default: "500"}}
          - name: max_change_pct
            data_type: double
            description: The largest change from one interval to the next, in percent of the first.
            config: {meta: {default: "200", minimum: 0, unit: percent}}
          - name: max_register_difference_pct
            data_type: double
            description: How far a retrieval's intervals may be from its register readings, in percent of the larger.
            config: {meta: {default: "1", minimum: 0, unit: percent}}
          - name: max_meter_difference_pct
            data_type: double
            description: >
              How far a backup or check meter may be from the meter that outranks it, in percent of the larger.
            config: {meta: {default: "1", minimum: 0, unit: percent}}

      - name: eps_compensation
        description: The approved loss compensation of each metering point, for each period.
        config:
          meta:
            key: [point_id, start_date]
        columns:
          - name: point_id
            data_type: string
            description: '{{ doc("point_id") }}'
          - name: start_date
            data_type: date
            description: '{{ doc("start_date") }}'
          - name: stop_date
            data_type: date
            description: '{{ doc("stop_date") }}'
            config: {meta: {optional: true}}
          - name: compensation_pct
            data_type: double
            description: '{{ doc("compensation_pct") }}'
            config: {meta: {unit: percent}}

      - name: eps_retrievals
        description: Each time that a channel of a meter was polled. The intervals are in `eps_readings`.
        config:
          meta:
            key: [meter_id, channel, retrieved_at]
        columns:
          - name: meter_id
            data_type: string
            description: '{{ doc("meter_id") }}'
          - name: channel
            data_type: string
            description: '{{ doc("eps_channel") }}'
            config: {meta: {choices: [load, generation, auxiliary]}}
          - name: retrieved_at
            data_type: timestamp
            description: '{{ doc("retrieved_at") }}'
          - name: start_time
            data_type: timestamp
            description: When the first interval begins.
          - name: stop_time
            data_type: timestamp
            description: When the last interval ends.
          - name: start_register_mwh
            data_type: decimal(18,9)
            description: The register at the start.
            config: {meta: {optional: true}}
          - name: stop_register_mwh
            data_type: decimal(18,9)
            description: The register at the stop.
            config: {meta: {optional: true}}
          - name: is_correction
            data_type: boolean
            description: Whether the retrieval replaces the earlier ones that it overlaps.
            config: {meta: {default: "false"}}
          - name: device_id
            data_type: string
            description: The identifier that the meter gave.
            config: {meta: {optional: true}}
          - name: protocol
            data_type: string
            description: The protocol that the meter answered in.
            config: {meta: {optional: true}}
          - name: clock_drift_seconds
            data_type: double
            description: How far the meter's clock was ahead, or if negative behind.
            config: {meta: {optional: true}}

      - name: eps_readings
        description: The intervals of each retrieval, a row for each, as some may be missing.
        config:
          meta:
            key: [meter_id, channel, retrieved_at, operating_day, interval_number]
            unit: MWh
        columns:
          - name: meter_id
            data_type: string
            description: '{{ doc("meter_id") }}'
          - name: channel
            data_type: string
            description: '{{ doc("eps_channel") }}'
            config: {meta: {choices: [load, generation, auxiliary]}}
          - name: retrieved_at
            data_type: timestamp
            description: '{{ doc("retrieved_at") }}'
          - name: operating_day
            data_type: date
            description: '{{ doc("operating_day") }}'
          - name: interval_number
            data_type: int
            description: '{{ doc("interval_number") }}'
            config: {meta: {minimum: 1}}
          - name: mwh
            data_type: decimal(18,9)
            description: What the meter recorded. Empty if it recorded nothing.
            config: {meta: {optional: true}}
          - name: is_outage
            data_type: boolean
            description: Whether the meter flagged a power outage.
            config: {meta: {default: "false"}}

      - name: eps_edits
        description: Approved values that replace what a metering point recorded, before loss compensation.
        config:
          meta:
            key: [point_id, channel, operating_day, interval_number]
            unit: MWh
        columns:
          - name: point_id
            data_type: string
            description: '{{ doc("point_id") }}'
          - name: channel
            data_type: string
            description: '{{ doc("eps_channel") }}'
            config: {meta: {choices: [load, generation, auxiliary]}}
          - name: operating_day
            data_type: date
            description: '{{ doc("operating_day") }}'
          - name: interval_number
            data_type: int
            description: '{{ doc("interval_number") }}'
            config: {meta: {minimum: 1}}
          - name: mwh
            data_type: decimal(18,9)
            description: The approved value.
          - name: reason
            data_type: string
            description: Why the edit was made.
            config: {meta: {optional: true}}

      - name: eps_scada
        description: SCADA telemetry at a metering point, integrated over each interval.
        config:
          meta:
            key: [point_id, channel, operating_day, interval_number]
            unit: MWh
        columns:
          - name: point_id
            data_type: string
            description: '{{ doc("point_id") }}'
          - name: channel
            data_type: string
            description: '{{ doc("eps_channel") }}'
            config: {meta: {choices: [load, generation, auxiliary]}}
          - name: operating_day
            data_type: date
            description: '{{ doc("operating_day") }}'
          - name: interval_number
            data_type: int
            description: '{{ doc("interval_number") }}'
            config: {meta: {minimum: 1}}
          - name: mwh
            data_type: decimal(18,9)
            description: The integrated telemetry.

      - name: eps_split_signals
        description: The real-time signal of each resource that shares a site, integrated over each interval.
        config:
          meta:
            key: [site_id, resource_id, operating_day, interval_number]
            unit: MWh
        columns:
          - name: site_id
            data_type: string
            description: '{{ doc("site_id") }}'
          - name: resource_id
            data_type: string
            description: '{{ doc("resource_id") }}'
          - name: operating_day
            data_type: date
            description: '{{ doc("operating_day") }}'
          - name: interval_number
            data_type: int
            description: '{{ doc("interval_number") }}'
            config: {meta: {minimum: 1}}
          - name: mwh
            data_type: decimal(18,9)
            description: The integrated signal. Empty if it was missing.
            config: {meta: {optional: true}}
