version: 2

models:
  - name: int_weather_hours
    description: Complete days of temperatures on 24 clock hours, for the selection of proxy days.
    config:
      meta:
        grain: [weather_zone, operating_day, clock_hour]
        protocol: ["11.4.3.1(1)"]
        rulings: [R11, R14]
    columns:
      - name: clock_hour
        description: '{{ doc("clock_hour") }}'
      - name: is_weekday
        description: Whether the day is Monday to Friday and no holiday. One on which a holiday is only observed is a weekday (R15).
