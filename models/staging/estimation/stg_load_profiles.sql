-- Left wide: a read needs only the total of each day that it spans.

select
    profile_type,
    weather_zone,
    operating_day,
    day_kwh,
    {{ interval_columns() | join(', ') }}
from {{ as_of(input_table('load_profiles'), key=['profile_type', 'weather_zone', 'operating_day']) }}
