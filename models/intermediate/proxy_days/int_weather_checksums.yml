version: 2

models:
  - name: int_weather_checksums
    description: A checksum of all that decides each day's proxy days.
    config:
      meta:
        grain: [operating_day]
