-- The profiles of the run's days: LP in Protocols 11.4.2(3) and 11.4.4.1(2).
-- One row per profile and interval.

with days as (
    select * from {{ ref('stg_load_profiles') }}
    semi join {{ ref('int_read_groups') }} using (profile_type, weather_zone, operating_day)
)

select
    profile_type,
    weather_zone,
    operating_day,
    interval_number,
    profile_kwh
from {{ by_interval('days', 'profile_kwh') }}
