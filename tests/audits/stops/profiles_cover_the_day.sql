-- R26. Every profile in use has the operating day.

select distinct concat('load_profiles lacks ', profile_type, ' in ', weather_zone, ' on ', operating_day) as problem
from {{ ref('int_read_groups') }}
anti join {{ ref('int_profile_intervals') }} using (profile_type, weather_zone, operating_day)
