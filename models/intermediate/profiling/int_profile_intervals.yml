version: 2

models:
  - name: int_profile_intervals
    description: The profiles in use on the run's days, by interval.
    config:
      meta:
        grain: [profile_type, weather_zone, operating_day, interval_number]
        protocol: ["11.4.2(3)", "11.4.4.1(2)"]
    columns:
      - name: interval_number
        description: '{{ doc("interval_number") }}'
      - name: profile_kwh
        description: '{{ doc("profile_kwh") }}'
