version: 2

sources:
  - name: inputs
    schema: "{{ target.schema ~ '_' if target.schema != 'main' }}ercot_das_inputs"
    config: {loaded_at_query: "{{ ercot_das.latest_day(this) }}"}
    tables:
      - name: interval_usage
        description: A day of one channel of an interval meter, in kWh.
        config:
          meta:
            key: [esi_id, operating_day, channel]
            wide: decimal(18,4)
            unit: kWh
            partitioned_by_day: true
        columns:
          - name: esi_id
            data_type: string
            description: '{{ doc("esi_id") }}'
            config: {meta: {format: esi_id}}
          - name: operating_day
            data_type: date
            description: '{{ doc("operating_day") }}'
          - name: channel
            data_type: string
            description: '{{ doc("channel") }}'
            config: {meta: {choices: [load, generation]}}
          - name: sender
            data_type: string
            description: '{{ doc("sender") }}'
            config: {meta: {optional: true}}
          - name: day_kwh
            data_type: decimal(18,4)
            description: The sum of the intervals.
            config: {meta: {derived: sum}}
          - name: lowest_kwh
            data_type: decimal(18,4)
            description: The lowest of the intervals.
            config: {meta: {derived: min}}

      - name: meter_reads
        description: Register reads, usually a month long.
        config:
          meta:
            key: [esi_id, start_date]
            unit: kWh
        columns:
          - name: esi_id
            data_type: string
            description: '{{ doc("esi_id") }}'
            config: {meta: {format: esi_id}}
          - name: start_date
            data_type: date
            description: '{{ doc("start_date") }}'
          - name: stop_date
            data_type: date
            description: The day after the last day of the read.
          - name: kwh
            data_type: decimal(18,4)
            description: Energy taken from the grid over the period.
          - name: generation_kwh
            data_type: decimal(18,4)
            description: Energy sent to the grid over the period.
            config: {meta: {optional: true}}
          - name: sender
            data_type: string
            description: '{{ doc("sender") }}'
            config: {meta: {optional: true}}
