version: 2

sources:
  - name: inputs
    schema: "{{ target.schema ~ '_' if target.schema != 'main' }}ercot_das_inputs"
    config: {loaded_at_query: "{{ ercot_das.latest_day(this) }}"}
    tables:
      - name: load_profiles
        description: The backcasted load of an average premise of each profile, in kWh.
        config:
          meta:
            key: [profile_type, weather_zone, operating_day]
            wide: decimal(18,4)
            unit: kWh
        columns:
          - name: profile_type
            data_type: string
            description: '{{ doc("profile_type") }}'
            config: {meta: {format: profile_type}}
          - name: weather_zone
            data_type: string
            description: '{{ doc("weather_zone") }}'
            config: {meta: {format: weather_zone}}
          - name: operating_day
            data_type: date
            description: '{{ doc("operating_day") }}'
          - name: day_kwh
            data_type: decimal(18,4)
            description: The sum of the intervals.
            config: {meta: {derived: sum}}

      - name: temperatures
        description: Hourly temperatures, from which proxy days are selected.
        config:
          meta:
            key: [weather_zone, operating_day, hour_number]
            unit: degrees F
        columns:
          - name: weather_zone
            data_type: string
            description: '{{ doc("weather_zone") }}'
            config: {meta: {format: weather_zone}}
          - name: operating_day
            data_type: date
            description: '{{ doc("operating_day") }}'
          - name: hour_number
            data_type: int
            description: The hour's position in the day, from 1 to 23, 24 or 25.
            config: {meta: {format: hour_number}}
          - name: temperature_f
            data_type: decimal(9,4)
            description: Dry-bulb temperature in degrees Fahrenheit. Texas's records are -23 and 120.
            config: {meta: {minimum: -60, below: 140, plausible: [-15, 120]}}

      - name: holidays
        description: Observed holidays. They replace the built-in list for each year that they mention.
        config:
          meta:
            key: [holiday_date]
        columns:
          - name: holiday_date
            data_type: date
            description: The day on which the holiday is observed.
          - name: name
            data_type: string
            description: What the holiday is called.
            config: {meta: {optional: true}}
