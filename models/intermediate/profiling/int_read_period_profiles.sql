-- The class profile's kWh over each read period in use: CP KWH in Protocols 11.4.2(3) and 11.4.4.1(2).
-- One row per profile and period.

with periods as (
    select distinct
        profile_type,
        weather_zone,
        start_date,
        stop_date
    from {{ ref('int_read_groups') }}
    where method != 'default_profile'
)

select
    periods.profile_type,
    periods.weather_zone,
    periods.start_date,
    periods.stop_date,
    {{ days_between('periods.start_date', 'periods.stop_date') }} as read_days,
    {{ intervals_between('periods.start_date', 'periods.stop_date') }} as read_intervals,
    count(profiles.operating_day) as profile_days,
    sum(profiles.day_kwh) as profile_kwh
from periods
left join {{ ref('stg_load_profiles') }} as profiles
    on
        periods.profile_type = profiles.profile_type
        and periods.weather_zone = profiles.weather_zone
        and {{ covers('periods', 'profiles.operating_day') }}
group by periods.profile_type, periods.weather_zone, periods.start_date, periods.stop_date
