-- R26. Every profile in use has each day of the reads that scale it.

with

incomplete as (
    select * from {{ ref('int_read_period_profiles') }}
    where profile_days < read_days
),

-- A gap opens on the first day of the period or on the day after one that the profile has.
openings as (
    select
        *,
        start_date as operating_day
    from incomplete

    union all

    select
        incomplete.*,
        profiles.operating_day + 1 as operating_day
    from incomplete
    inner join {{ ref('stg_load_profiles') }} as profiles using (profile_type, weather_zone)
    where {{ covers('incomplete', 'profiles.operating_day') }}
)

select
    concat(
        'load_profiles lacks ', profile_type, ' in ', weather_zone, ' on ', min(operating_day), ': it has ',
        profile_days, ' of the ', read_days, ' days of the read from ', start_date, ' to ', stop_date
    ) as problem
from openings
anti join {{ ref('stg_load_profiles') }} using (profile_type, weather_zone, operating_day)
group by profile_type, weather_zone, start_date, stop_date, profile_days, read_days
