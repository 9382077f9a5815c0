select
    weather_zone,
    operating_day,
    hour_number,
    temperature_f
from {{ as_of(input_table('temperatures'), key=['weather_zone', 'operating_day', 'hour_number']) }}
