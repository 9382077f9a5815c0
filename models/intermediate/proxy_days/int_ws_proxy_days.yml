version: 2

models:
  - name: int_ws_proxy_days
    description: The three best weather-sensitive proxy days of each zone.
    config:
      meta:
        grain: [operating_day, weather_zone, proxy_rank]
        protocol: ["11.4.3.1(1)(e)"]
        rulings: [R11, R12]
