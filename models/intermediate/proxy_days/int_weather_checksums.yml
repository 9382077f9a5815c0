version: 2

models:
  - name: int_weather_checksums
    description: A checksum of all that decides each day's proxy days.
    config:
      meta:
        grain: [operating_day]
    columns:
      - name: weather_checksum
        description: '{{ doc("weather_checksum") }}'
