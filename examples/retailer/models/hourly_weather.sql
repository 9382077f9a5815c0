-- Hours are numbered by their place in the day, so the day on which the clocks go back has 25.
with dated as (
    select
        *,
        cast(timezone('America/Chicago', observed_at) as date) as operating_day
    from {{ source('raw', 'weather') }}
)

select
    region as weather_zone,
    operating_day,
    date_diff('hour', timezone('America/Chicago', cast(operating_day as timestamp)), observed_at) + 1 as hour_number,
    32 + 1.8 * celsius as temperature_f
from dated
